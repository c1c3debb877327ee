package org.curvecast.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.Source;
import org.curvecast.api.SourceRequest;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** {@code arbx} beside {@code arh}, and beside itself on a tenth of the curves. */
public final class ArbxSuite implements Suite {
    private static final int COMPONENTS = 10;

    ArbxSuite() {}

    @Override
    public List<Comparison> run(Bench bench) throws Exception {
        List<Comparison> rows = new ArrayList<>(compare(bench, "no covariates", "Alone"));
        rows.addAll(compare(bench, "3 covariates", "Driven"));
        return rows;
    }

    private static int few(Effort effort) {
        return effort.size(1000, 30);
    }

    private static int points(Effort effort) {
        return effort.size(512, 32);
    }

    private static List<Comparison> compare(Bench bench, String variables, String suffix) throws Exception {
        int few = few(bench.effort());
        double seconds = Jmh.seconds(bench, Work.class, "arbx" + suffix);
        return List.of(
                new Comparison(
                        "Fit, " + few + " curves of " + points(bench.effort()) + " points, k = 10, " + variables,
                        seconds,
                        "arh",
                        OptionalDouble.of(Jmh.seconds(bench, Work.class, "arh" + suffix)),
                        1.0 / 3),
                new Comparison(
                        "The same on " + 10 * few + " curves",
                        Jmh.seconds(bench, Work.class, "long" + suffix),
                        few + " curves",
                        OptionalDouble.of(seconds),
                        1.0 / 12));
    }

    /** The workloads. JMH needs them public, and subclasses this. */
    @State(Scope.Benchmark)
    public static class Work implements AutoCloseable {
        private final Registry registry = Bench.plugins(Jmh.folder());
        private final int few = few(Jmh.effort());
        private final Curves driven;
        private final Curves alone;

        /** Simulates curves, and adds white noise so that a low rank is no shortcut. */
        public Work() {
            Source source = registry.get(Kind.SOURCE, "arbx-besov");
            Options options = Options.of(source, Map.of("curves", 10 * few, "points", points(Jmh.effort())));
            Curves smooth = source.produce(SourceRequest.of(options, 1)).curves();
            Random random = new Random(1);
            DoubleUnaryOperator noisy = value -> value + random.nextDouble(-0.5, 0.5);
            alone = smooth.withCovariates(List.of(), 0).map(noisy);
            driven = alone.withCovariates(
                    smooth.covariates().stream()
                            .map(w -> new Covariate(w.name(), w.curves().map(noisy)))
                            .toList(),
                    1);
        }

        /** Fits arbx without covariates. */
        @Benchmark
        public Predictor arbxAlone() {
            return arbx(alone.first(few));
        }

        /** Fits arbx with covariates. */
        @Benchmark
        public Predictor arbxDriven() {
            return arbx(driven.first(few));
        }

        /** Fits arh without covariates. */
        @Benchmark
        public Predictor arhAlone() {
            return fit("arh", alone.first(few), Map.of("components", COMPONENTS));
        }

        /** Fits arh with as many components over its four variables. */
        @Benchmark
        public Predictor arhDriven() {
            return fit("arh", driven.first(few), Map.of("components", COMPONENTS - 6, "covariate-components", 2));
        }

        /** Fits arbx to ten times the curves, without covariates. */
        @Benchmark
        public Predictor longAlone() {
            return arbx(alone);
        }

        /** Fits arbx to ten times the curves, with covariates. */
        @Benchmark
        public Predictor longDriven() {
            return arbx(driven);
        }

        private Predictor arbx(Curves curves) {
            return fit("arbx", curves, Map.of("components", COMPONENTS));
        }

        private Predictor fit(String name, Curves curves, Map<String, ?> options) {
            Estimator estimator = registry.get(Kind.ESTIMATOR, name);
            return estimator.fit(FitRequest.of(curves, Options.of(estimator, options)));
        }

        @TearDown
        @Override
        public void close() {
            registry.close();
        }
    }
}
