package org.curvecast.engine.descriptor;

import java.util.Objects;
import java.util.function.Function;
import org.curvecast.engine.Pipeline;
import org.jspecify.annotations.Nullable;

/** Goes between a pipeline and its descriptor, for the Spark jar. Methods on {@link Pipeline} would be exported. */
public final class Pipelines {
    private record Access(Function<Descriptor, Pipeline> wrap, Function<Pipeline, Descriptor> unwrap) {}

    private static volatile @Nullable Access access;

    private Pipelines() {}

    /** Is called by {@link Pipeline} when its class is initialised. */
    public static void register(Function<Descriptor, Pipeline> wrap, Function<Pipeline, Descriptor> unwrap) {
        access = new Access(wrap, unwrap);
    }

    /** Returns the pipeline of a descriptor. */
    public static Pipeline of(Descriptor descriptor) {
        return access().wrap().apply(descriptor);
    }

    /** Returns the descriptor of a pipeline. */
    public static Descriptor descriptor(Pipeline pipeline) {
        return access().unwrap().apply(pipeline);
    }

    private static Access access() {
        if (access == null) {
            Pipeline.empty(); // Initialises the class.
        }
        return Objects.requireNonNull(access);
    }
}
