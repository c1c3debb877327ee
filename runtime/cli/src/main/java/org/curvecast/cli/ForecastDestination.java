package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.curvecast.api.InputException;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.report.Report;
import org.curvecast.results.ResultFolder;
import org.curvecast.results.ResultFormat;
import org.curvecast.results.WrittenRun;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Declares {@code --out} for the commands that forecast without a backtest, and prints or writes their results. */
final class ForecastDestination {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write all tables and the report to this folder, and print nothing.")
    @Nullable
    Path out;

    @Mixin
    FormatOption tables = new FormatOption();

    /** Takes the files that the forecast reads, which no output may replace. */
    ExitStatus receive(ResultFolder.ResultSource forecasts, List<Path> inputs, CommandContext context)
            throws IOException {
        if (out == null && tables.format != ResultFormat.CSV) {
            throw new InputException("Parquet cannot be printed. Name a folder with --out.");
        }
        if (out == null) {
            ForecastPrinter printed = new ForecastPrinter(context);
            forecasts.sendTo(printed);
            return printed.status();
        }
        WrittenRun run = ResultFolder.at(out)
                .withFormat(tables.format)
                .withInputs(inputs)
                .withReport(Report.writer())
                .write(forecasts);
        return RunConclusion.tell(run, out, () -> "", context);
    }
}
