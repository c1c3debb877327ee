package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;
import org.curvecast.api.InputException;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.Subcommand;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.SeriesHandler;
import org.curvecast.report.Report;
import org.curvecast.results.ResultFolder;
import org.curvecast.results.ResultFolder.Resume;
import org.curvecast.results.WrittenRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Backtests and forecasts a pipeline, ranks its models and writes the outputs.")
final class RunCommand implements Subcommand {
    @Mixin
    DescriptorArgument descriptor = new DescriptorArgument();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The folder for the outputs. Default: curvecast-out/NAME for NAME.yaml.")
    @Nullable
    Path out;

    @Mixin
    FormatOption tables = new FormatOption();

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
    public ExitStatus run(CommandContext context) throws IOException {
        if (resume && restart) {
            throw new InputException("--resume keeps an unfinished run, and --restart discards it. Give one of them.");
        }
        if (!watch) {
            return runOnce(context);
        }
        WatchedFiles files = new WatchedFiles(descriptor, context.folders());
        return new WatchLoop(context, new FileChangePoller(files::look, context.messages()), this::runOnce)
                .untilStopped();
    }

    private ExitStatus runOnce(CommandContext context) throws IOException {
        Pipeline pipeline = descriptor.pipeline();
        Path folder = out != null ? out : defaultFolder();
        Resume policy = resume ? Resume.OR_REFUSE : restart ? Resume.RESTART : Resume.IF_UNCHANGED;
        ResultFolder files = ResultFolder.at(folder)
                .withFormat(tables.format)
                .withInputs(descriptor.inputs(pipeline))
                .withReport(Report.writer())
                .withResuming(policy, context.registry(), context.messages());
        AtomicReference<String> headline = new AtomicReference<>("");
        WrittenRun run = files.write(handler -> {
            SeriesHandler shown = context.out().isTerminal() ? new TerminalHeadline(handler, headline::set) : handler;
            context.engine().runEach(pipeline, only == null ? shown : new SingleSeriesFilter(only, shown));
        });
        return RunConclusion.tell(run, folder, () -> headline.get() + TerminalRanking.of(run), context);
    }

    /** A folder per descriptor, so that running one does not replace the outputs of another. */
    private Path defaultFolder() {
        String name = String.valueOf(descriptor.file().getFileName());
        Path folder = Path.of("curvecast-out", name.replaceFirst("(?<=[^.])\\.[^.]*$", ""));
        return only != null ? folder.resolve("only") : folder;
    }
}
