package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.curvecast.cli.console.CommandContext;
import org.curvecast.cli.console.ExitStatus;
import org.curvecast.cli.console.Subcommand;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.SavedModel;
import org.curvecast.input.DataInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "predict",
        description = {
            "Prints the forecast of a data file as CSV, from a saved model.",
            "The file is read as the model's data was, unless a flag says otherwise."
        })
final class PredictCommand implements Subcommand {
    @Parameters(index = "0", paramLabel = "MODEL", description = "A file that 'fit' saved.")
    Path model = Path.of("");

    @Option(
            names = "--horizon",
            paramLabel = "H",
            description = "How many curves to forecast. Default: the horizon of the fit.")
    @Nullable
    String horizon;

    @Mixin
    ForecastDestination destination = new ForecastDestination();

    @Mixin
    PipelineFlags flags = new PipelineFlags();

    @Override
    public ExitStatus run(CommandContext context) throws IOException {
        SavedModel saved = SavedModel.open(model);
        Pipeline pipeline =
                horizon == null ? flags.data.pipeline() : flags.data.pipeline().with("forecast.horizon", horizon);

        Pipeline whole = flags.overrides.applyTo(pipeline);
        return destination.receive(
                handler -> context.engine().predictEach(saved, whole, handler),
                Stream.concat(Stream.of(model), DataInput.files(whole).stream()).toList(),
                context);
    }
}
