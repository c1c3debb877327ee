package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.SavedModel;
import org.curvecast.engine.file.OutputFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "fit", description = "Fits one model of a pipeline on all its data, and saves it for 'predict'.")
final class FitCommand implements Action {
    @Mixin
    Descriptor descriptor = new Descriptor();

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "The model to fit. Default: the pipeline's only one, or auto if it names none.")
    @Nullable
    String model;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            required = true,
            description = "The file to write, such as load.model.")
    Path file = Path.of("");

    @Override
    public Status run(Session session) throws IOException {
        Pipeline pipeline = descriptor.pipeline();
        OutputFile target = OutputFile.at(file, descriptor.inputs(pipeline));
        SavedModel saved = model == null
                ? session.engine().fit(pipeline)
                : session.engine().fit(pipeline, model);
        target.write(saved::save);
        int series = saved.series().size();
        session.messages()
                .say("Saved " + saved.name() + (series > 1 ? " for " + series + " series" : "") + " to " + file);
        return saved.failures().isEmpty() ? Status.DONE : Status.PARTLY_DONE;
    }
}
