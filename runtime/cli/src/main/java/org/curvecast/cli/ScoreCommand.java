package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.Subcommand;
import org.curvecast.engine.Pipeline;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "score", description = "Prints the scores of earlier forecasts against what came to pass, as CSV.")
final class ScoreCommand implements Subcommand {
    @Parameters(
            index = "0",
            paramLabel = "FORECASTS",
            description = "A file of forecasts, a pattern of such files in quotes, or a folder of outputs.")
    Path forecasts = Path.of("");

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            description = "A metric from 'plugins list'. May be repeated. Default: a descriptor's, or rmse and mae.")
    List<String> metrics = new ArrayList<>();

    @Option(
            names = "--backtest",
            paramLabel = "PATH",
            description =
                    "The scores.csv of a backtest, or its folder, for a warning when errors have drifted. Default: the one beside the forecasts.")
    @Nullable
    Path backtest;

    @Mixin
    PipelineFlags flags = new PipelineFlags();

    @Override
    public ExitStatus run(CommandContext context) throws IOException {
        Pipeline pipeline = metrics.isEmpty()
                ? flags.data.wholePipeline()
                : flags.data.wholePipeline().with("backtest.metrics", metrics);
        boolean whole = context.engine()
                .writeScores(
                        List.of(forecasts),
                        Optional.ofNullable(backtest),
                        flags.overrides.applyTo(pipeline),
                        context.out())
                .isEmpty();
        return whole ? ExitStatus.DONE : ExitStatus.PARTLY_DONE;
    }
}
