package org.curvecast.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Each method of {@code sfar} beside {@code arh}, and beside itself on a tenth of the curves. */
public final class SfarSuite implements Suite {
    private static final String CURVES = "curves";
    private static final String METHOD = "method";
    private static final int COMPONENTS = 10;

    SfarSuite() {}

    @Override
    public List<Comparison> run(Bench bench) throws Exception {
        int count = bench.effort().size(1000, 60);
        int points = bench.effort().size(512, 32);
        Pipeline simulated =
                Pipeline.ofSource("sfar-parabolic").with("data.with", Map.of("curves", 10 * count, "points", points));
        try (Registry registry = Bench.plugins(bench.folder())) {
            Inputs.write(bench.folder().resolve(CURVES), Curvecast.of(registry), simulated);
        }
        List<Comparison> rows = new ArrayList<>();
        OptionalDouble arh = OptionalDouble.empty();
        for (String method : List.of("moments", "least-squares", "predictive-factors")) {
            Files.writeString(bench.folder().resolve(METHOD), method);
            if (arh.isEmpty()) {
                arh = OptionalDouble.of(Jmh.seconds(bench, Work.class, "arh"));
            }
            double few = Jmh.seconds(bench, Work.class, "few");
            double many = Jmh.seconds(bench, Work.class, "many");
            rows.add(new Comparison(
                    method + ", " + count + " curves of " + points + " points", few, "arh", arh, 1 / 3.0));
            rows.add(new Comparison(
                    method + ", " + 10 * count + " curves", many, count + " curves", OptionalDouble.of(few), 1 / 12.0));
        }
        return rows;
    }

    /** The workloads. JMH needs them public, and subclasses this. */
    @State(Scope.Benchmark)
    public static class Work {
        private final Curves curves = Inputs.read(Jmh.folder().resolve(CURVES));
        private final Registry registry = Bench.plugins(Jmh.folder());
        private final Estimator arh = registry.get(Kind.ESTIMATOR, "arh");
        private final Estimator sfar = registry.get(Kind.ESTIMATOR, "sfar");
        private final Options options;

        /** Reads the inputs of the running suite. */
        public Work() {
            String method;
            try {
                method = Files.readString(Jmh.folder().resolve(METHOD));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
            options = Options.of(sfar, Map.of("method", method, "period", 5, "components", COMPONENTS, "alpha", 0.01));
        }

        /** Fits arh with as many components. */
        @Benchmark
        public Predictor arh() {
            return arh.fit(
                    FitRequest.of(curves.first(curves.size() / 10), Options.of(arh, Map.of("components", COMPONENTS))));
        }

        /** Fits the first tenth of the curves. */
        @Benchmark
        public Predictor few() {
            return sfar.fit(FitRequest.of(curves.first(curves.size() / 10), options));
        }

        /** Fits all curves. */
        @Benchmark
        public Predictor many() {
            return sfar.fit(FitRequest.of(curves, options));
        }

        /** Closes the plugins. */
        @TearDown
        public void close() {
            registry.close();
        }
    }
}
