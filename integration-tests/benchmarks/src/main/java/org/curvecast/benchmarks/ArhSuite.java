package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.Validation;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** {@code arh} beside R's far. arh.R holds the peer's side of each workload. */
public final class ArhSuite implements Suite {
    private static final String SIMULATED = "simulated";
    private static final String DEMAND = "demand";

    ArhSuite() {}

    @Override
    public Set<String> peers() {
        return Set.of("far", "far.cv");
    }

    @Override
    public List<Comparison> run(Bench bench) throws Exception {
        writeInputs(bench);
        int origins = origins(bench.effort());
        Peer far = Peer.run(bench, bench.effort().atMost(1, 3), "far", "arh.R", Map.of("origins", origins));
        String size;
        try (Work work = new Work(bench.folder(), bench.effort())) {
            size = work.simulated.size() + " curves of " + work.simulated.grid().size() + " points";
            far.requireResult("fit", work.fit().forecast(ForecastRequest.of(work.simulated, 1))[0]);
            far.requireResult(
                    "backtest", work.backtest().models().get(0).scores().get(0).value());
        }
        return List.of(
                new Comparison(
                        "Fit, " + size + ", k = 81",
                        Jmh.seconds(bench, Work.class, "fit"),
                        "far",
                        far.seconds("fit"),
                        3),
                new Comparison(
                        "Choosing k up to 100, same curves",
                        Jmh.seconds(bench, Work.class, "choose"),
                        "far.cv",
                        far.seconds("choose"),
                        10),
                new Comparison(
                        "Victoria, " + origins + " origins, k = 19",
                        Jmh.seconds(bench, Work.class, "backtest"),
                        "far",
                        far.seconds("backtest"),
                        10));
    }

    private static int origins(Effort effort) {
        return effort.size(365, 3);
    }

    /** The linear simulation spans 21 dimensions, so it has no 81 components to find. */
    static Pipeline simulated(Effort effort) {
        return Pipeline.ofSource("arh-fourier")
                .with(
                        "data.with",
                        Map.of("curves", effort.size(1000, 200), "points", effort.size(500, 110), "nonlinear", true));
    }

    private static void writeInputs(Bench bench) throws IOException {
        try (Registry registry = Bench.plugins(bench.folder())) {
            Inputs.write(bench.folder().resolve(DEMAND), Curvecast.of(registry), bench.victoria());
            Inputs.write(bench.folder().resolve(SIMULATED), Curvecast.of(registry), simulated(bench.effort()));
        }
    }

    /** The workloads. JMH needs them public, and subclasses this. */
    @State(Scope.Benchmark)
    public static class Work implements AutoCloseable {
        private final Registry registry;
        private final Estimator arh;
        private final Curves simulated;
        private final Curves demand;
        private final int origins;

        /** Reads the inputs of the running suite. */
        public Work() {
            this(Jmh.folder(), Jmh.effort());
        }

        Work(Path folder, Effort effort) {
            origins = origins(effort);
            simulated = Inputs.read(folder.resolve(SIMULATED));
            demand = Inputs.read(folder.resolve(DEMAND));
            registry = Bench.plugins(folder);
            arh = registry.get(Kind.ESTIMATOR, "arh");
        }

        /** Fits with a given number of components. */
        @Benchmark
        public Predictor fit() {
            return arh.fit(FitRequest.of(simulated, Options.of(arh, Map.of("components", 81))));
        }

        /** Chooses the number on the last fifth of the curves, and then fits all. */
        @Benchmark
        public Predictor choose() {
            return arh.fit(FitRequest.of(simulated, Options.of(arh, Map.of("max-components", 100)))
                    .withValidation(Validation.ofLast(simulated.size() / 5, simulated)));
        }

        /** Runs a whole pipeline through the engine, with a refit at each origin. */
        @Benchmark
        public Results backtest() {
            return Curvecast.of(registry)
                    .withThreads(1)
                    .run(Pipeline.of(DEMAND, demand)
                            .withModels("arh")
                            .with("models.arh.with.components", 19)
                            .with("forecast", Map.of("levels", List.of(), "bounds", "none"))
                            .with("backtest", Map.of("test", origins, "refit", 1, "metrics", List.of("rmse"))));
        }

        @TearDown
        @Override
        public void close() {
            registry.close();
        }
    }
}
