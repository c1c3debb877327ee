package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.curvecast.api.InputException;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.output.BatchOutputs.Start;
import org.curvecast.engine.output.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Backtests and forecasts a pipeline, ranks its models and writes the outputs.")
final class RunCommand implements Action {
    @Mixin
    Descriptor descriptor = new Descriptor();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the outputs. Default: curvecast-out/NAME for NAME.yaml.")
    @Nullable
    Path out;

    @Option(names = "--watch", description = "Run again whenever the descriptor, the data or a plugin jar changes.")
    boolean watch;

    @Option(
            names = "--resume",
            description = "Refuse to start afresh if an unfinished run of several series does not match.")
    boolean resume;

    @Option(names = "--restart", description = "Discard an unfinished run of several series, rather than resume it.")
    boolean restart;

    @Option(
            names = "--only",
            paramLabel = "SERIES",
            description = "Run one of several series, with its full report. Default folder: curvecast-out/NAME/only.")
    @Nullable
    String only;

    @Override
    public Status run(Session session) throws IOException {
        if (resume && restart) {
            throw new InputException("--resume keeps an unfinished run, and --restart discards it. Give one of them.");
        }
        if (!watch) {
            return runOnce(session);
        }
        WatchedFiles files = new WatchedFiles(descriptor, session.folders());
        return new Watch(session, new Changes(files::look, session.messages()), this::runOnce).untilStopped();
    }

    private Status runOnce(Session session) throws IOException {
        Pipeline pipeline = descriptor.pipeline();
        Path folder = out != null ? out : defaultFolder();
        Start start = resume ? Start.RESUME_OR_REFUSE : restart ? Start.RESTART : Start.RESUME_IF_SAME;
        try (Run run = new Run(
                session, OutputFolder.at(folder, descriptor.inputs(pipeline)), start, Optional.ofNullable(only))) {
            session.engine().runEach(pipeline, run);
            return run.finish();
        }
    }

    /** A folder per descriptor, so that running one does not replace the outputs of another. */
    private Path defaultFolder() {
        String name = String.valueOf(descriptor.file().getFileName());
        Path folder = Path.of("curvecast-out", name.replaceFirst("(?<=[^.])\\.[^.]*$", ""));
        return only != null ? folder.resolve("only") : folder;
    }
}
