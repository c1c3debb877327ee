package org.curvecast.experiments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.api.Sample;
import org.curvecast.api.Source;
import org.curvecast.api.SourceRequest;
import org.curvecast.api.Transform;
import org.curvecast.api.TransformRequest;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.fixtures.Shared;
import org.curvecast.registry.Host;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** What an experiment works with: the descriptors, the data sets, and the plugins of the built distribution. */
final class Lab implements AutoCloseable {
    static final Path SHARED_DATA = Shared.root().resolveSibling("shared/data");
    private static final Path DESCRIPTORS = Shared.root().resolve("integration-tests/experiments/descriptors");
    private static final Path PLUGINS = Shared.root().resolve("runtime/distribution/target/curvecast/plugins");

    private final boolean quick;
    private final Path data;
    private final OptionalInt repetitions;
    private final Optional<Path> figures;
    private final Registry registry = Registry.open(List.of(PLUGINS), Host.JPMS);

    Lab(boolean quick, Path data, OptionalInt repetitions, Optional<Path> figures) {
        this.figures = figures;
        this.quick = quick;
        this.data = data;
        this.repetitions = repetitions;
    }

    boolean quick() {
        return quick;
    }

    /** Returns how often to repeat a simulation: as the user asked, or else by the mode. */
    int repetitions(int inQuickMode, int inFullMode) {
        return repetitions.orElse(quick ? inQuickMode : inFullMode);
    }

    Registry registry() {
        return registry;
    }

    /** Reads {@code descriptors/NAME.yaml}. */
    Pipeline pipeline(String name) {
        return Pipeline.read(DESCRIPTORS.resolve(name + ".yaml"));
    }

    /** Reads a descriptor, and takes its data file from the folder of data sets. The source says where to get it. */
    Pipeline pipeline(String name, String source) {
        Pipeline pipeline = pipeline(name);
        return pipeline.with(
                "data.file",
                dataFile(pipeline.dataFile().orElseThrow().getFileName().toString(), source));
    }

    /** Returns a file of the folder of data sets. The source says where to get it. */
    Path dataFile(String name, String source) {
        Path file = data.resolve(name);
        if (!Files.isRegularFile(file)) {
            throw new UnavailableException(file + " does not exist. It comes from " + source
                    + "; docs/papers.md gives the steps. Name its folder with --data.");
        }
        return file.toAbsolutePath();
    }

    Sample sample(String source, Map<String, Object> options, long seed) {
        Source simulator = registry.get(Kind.SOURCE, source);
        return simulator.produce(SourceRequest.of(Options.of(simulator, options), seed));
    }

    /** Returns a pipeline's curves, filled and with their covariates. */
    Curves curves(Pipeline pipeline) {
        return Curvecast.of(registry)
                .forecast(pipeline.withModels("naive"))
                .history()
                .curves();
    }

    /** Fits a transform on curves, and applies it to them. */
    Curves transformed(Curves curves, String name, Map<String, Object> options) {
        Transform transform = registry.get(Kind.TRANSFORM, name);
        return transform
                .fit(TransformRequest.of(curves, Options.of(transform, options)))
                .apply(curves);
    }

    /** Writes {@code NAME.svg}, if the user asked for figures. */
    void draw(String name, Supplier<String> svg) {
        try {
            if (figures.isPresent()) {
                Files.writeString(Files.createDirectories(figures.get()).resolve(name + ".svg"), svg.get());
            }
        } catch (IOException failure) {
            throw new InputException("Cannot write " + name + ".svg to " + figures.get() + " (" + failure
                    + "). Give --figures a folder that you may write to.");
        }
    }

    /** Runs a pipeline. Asking the results for a model that failed throws, with the reason. */
    Results run(Pipeline pipeline) {
        return Curvecast.of(registry).run(pipeline);
    }

    /** Returns a model's score at step 1. */
    static double score(Results results, String model, String metric) {
        return results.model(model).scores().stream()
                .filter(score -> score.metric().equals(metric))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @Override
    public void close() {
        registry.close();
    }
}
