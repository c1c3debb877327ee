package org.curvecast.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.engine.output.OutputFolder;
import org.curvecast.report.Report;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Backtests and forecasts a pipeline, ranks its models and writes the outputs.")
final class RunCommand implements Action {
    /** Replaces an earlier run's report, which would pass for this one's. */
    private static final String NO_REPORT = "<!DOCTYPE html><title>No report</title>"
            + "<p>The report of this run could not be made. The other files in this folder are whole.\n";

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

    @Override
    public Status run(Session session) throws IOException {
        if (!watch) {
            return runOnce(session);
        }
        WatchedFiles files = new WatchedFiles(descriptor, session.folders());
        return new Watch(session, new Changes(files::look, session.messages()), this::runOnce).untilStopped();
    }

    private Status runOnce(Session session) throws IOException {
        Pipeline pipeline = descriptor.pipeline();
        Path folder = out != null ? out : defaultFolder();
        List<Path> inputs = Stream.concat(Stream.of(descriptor.file()), pipeline.dataFile().stream())
                .toList();
        OutputFolder outputs = OutputFolder.at(folder, inputs);

        Results results = session.engine().run(pipeline);
        if (results.models().isEmpty()) {
            session.messages().say("Every model failed, so nothing was written.");
            return Status.FAILED;
        }
        Optional<String> report = report(results, session.messages());
        outputs.write(results, report.orElse(NO_REPORT));
        session.messages().endProgress();
        session.out().append(RankedTable.of(results)).flush();
        session.messages().say("\nWrote " + String.join(", ", outputs.names()) + " to " + folder);
        return report.isPresent() ? Status.of(results) : Status.PARTLY_DONE;
    }

    /** Whatever goes wrong here, the tables are still worth writing. */
    private static Optional<String> report(Results results, Messages messages) {
        try {
            StringWriter page = new StringWriter();
            Report.write(results, page);
            return Optional.of(page.toString());
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError fault) {
            messages.fail("error: The report could not be made, but the other outputs are whole: " + fault, fault);
            return Optional.empty();
        }
    }

    /** A folder per descriptor, so that running one does not replace the outputs of another. */
    private Path defaultFolder() {
        String name = String.valueOf(descriptor.file().getFileName());
        return Path.of("curvecast-out", name.replaceFirst("(?<=[^.])\\.[^.]*$", ""));
    }
}
