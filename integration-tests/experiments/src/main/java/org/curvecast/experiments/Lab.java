package org.curvecast.experiments;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.fixtures.Shared;
import org.curvecast.registry.Host;
import org.curvecast.registry.Registry;

/** What an experiment works with: the descriptors, the data sets, and the plugins of the built distribution. */
final class Lab implements AutoCloseable {
    static final Path SHARED_DATA = Shared.root().resolveSibling("shared/data");
    private static final Path DESCRIPTORS = Shared.root().resolve("integration-tests/experiments/descriptors");
    private static final Path PLUGINS = Shared.root().resolve("runtime/distribution/target/curvecast/plugins");

    private final boolean quick;
    private final Path data;
    private final OptionalInt repetitions;
    private final Registry registry = Registry.open(List.of(PLUGINS), Host.JPMS);

    Lab(boolean quick, Path data, OptionalInt repetitions) {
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
        Path file = data.resolve(pipeline.dataFile().orElseThrow().getFileName());
        if (!Files.isRegularFile(file)) {
            throw new UnavailableException(file + " does not exist. It comes from " + source
                    + "; docs/papers.md gives the steps. Name its folder with --data.");
        }
        return pipeline.with("data.file", file.toAbsolutePath());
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
