package org.curvecast.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.curvecast.api.Curves;
import org.curvecast.engine.descriptor.Descriptor;
import org.curvecast.engine.descriptor.Pipelines;
import org.curvecast.engine.plan.Plan;
import org.curvecast.registry.Registry;

/**
 * What to forecast and how: a descriptor, read from a file or built in code. It is immutable.
 *
 * <pre>{@code
 * Pipeline pipeline = Pipeline.ofFile(Path.of("load.csv"))
 *         .withModels("seasonal-naive", "arh")
 *         .with("models.arh.with.components", 3)
 *         .with("backtest.test", 91);
 * }</pre>
 *
 * <p>No method here throws for bad input. Problems are kept, and reported together when the pipeline is checked or run.
 */
public final class Pipeline {
    static {
        Pipelines.register(Pipeline::new, pipeline -> pipeline.descriptor);
    }

    private final Descriptor descriptor;

    private Pipeline(Descriptor descriptor) {
        this.descriptor = descriptor;
    }

    /** Reads a descriptor in YAML or JSON. Its paths are relative to its folder. */
    public static Pipeline read(Path descriptor) {
        return new Pipeline(Descriptor.read(descriptor));
    }

    /** Returns the default pipeline, which names no data yet. */
    public static Pipeline empty() {
        return new Pipeline(Descriptor.empty());
    }

    /** Returns the default pipeline for a data file. */
    public static Pipeline ofFile(Path data) {
        return new Pipeline(Descriptor.empty()).with("data.file", data);
    }

    /** Returns the default pipeline for curves in memory, whose series has the given name. */
    public static Pipeline of(String name, Curves curves) {
        return new Pipeline(Descriptor.of(name, curves));
    }

    /** Returns the default pipeline for the curves of a source, whose options go under {@code data.with}. */
    public static Pipeline ofSource(String name) {
        return new Pipeline(Descriptor.empty()).with("data.use", name);
    }

    /**
     * Returns this pipeline with one key set.
     *
     * @param dottedKey a path such as {@code backtest.test}; an entry of a list is given by its name, or by its index
     *     from 0, as in {@code models.arh.with.components}
     * @param value text, a number, a flag, a date, a path, or a list or map of those
     */
    public Pipeline with(String dottedKey, Object value) {
        return new Pipeline(descriptor.with(dottedKey, value));
    }

    /** Returns this pipeline with these estimators, at their defaults, in place of its models. */
    public Pipeline withModels(String... estimators) {
        return with("models", List.of(estimators));
    }

    /**
     * Returns this pipeline with one key set, as the flag {@code --set} does.
     *
     * @param assignment {@code KEY=VALUE}, with a key as for {@link #with} and a value in YAML
     */
    public Pipeline set(String assignment) {
        return new Pipeline(descriptor.set(assignment));
    }

    /** Returns the data file, if the pipeline names one. It need not exist. */
    public Optional<Path> dataFile() {
        return descriptor.dataFile();
    }

    /** Checks everything, and loads the plugins that are named. */
    Plan plan(Registry registry) {
        return descriptor.plan(registry);
    }

    /** Returns the plan of newer data for a saved model, whose keys are the defaults. */
    Plan planOver(Map<String, Object> saved, Registry registry, Consumer<String> notes) {
        List<String> unused = new ArrayList<>();
        Plan plan = descriptor
                .without(List.of("transforms", "models", "backtest"), unused::add)
                .withDefaults(saved)
                .plan(registry);
        if (!unused.isEmpty()) {
            notes.accept("A saved model is not fitted again, so the keys under '" + String.join("' and '", unused)
                    + "' are not used.");
        }
        // Nothing is scored, so the default metrics need not be installed.
        return plan.withModels(List.of()).withoutProblemsOf("backtest.metrics");
    }
}
