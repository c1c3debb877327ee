package org.curvecast.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.Subcommand;
import org.curvecast.engine.Pipeline;
import org.curvecast.input.DataInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "forecast", description = "Prints the forecast of a data file as CSV. It needs no descriptor.")
final class ForecastCommand implements Subcommand {
    @Option(
            names = "--model",
            paramLabel = "NAME",
            split = ",",
            hideParamSyntax = true,
            description = "An estimator from 'plugins list'. May be repeated.")
    List<String> models = new ArrayList<>();

    @Option(names = "--horizon", paramLabel = "H", description = "How many curves to forecast. Default: 1.")
    @Nullable
    String horizon;

    @Mixin
    ForecastDestination destination = new ForecastDestination();

    @Mixin
    PipelineFlags flags = new PipelineFlags();

    @Override
    public ExitStatus run(CommandContext context) throws IOException {
        Pipeline pipeline = flags.data.pipeline();
        if (!models.isEmpty()) {
            pipeline = pipeline.withModels(models.toArray(String[]::new));
        }
        if (horizon != null) {
            pipeline = pipeline.with("forecast.horizon", horizon);
        }
        Pipeline whole = flags.overrides.applyTo(pipeline);
        return destination.receive(
                handler -> context.engine().forecastEach(whole, handler), DataInput.files(whole), context);
    }
}
