package org.curvecast.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.curvecast.api.Curves;
import org.curvecast.api.Grid;
import org.curvecast.api.LossRequest;
import org.curvecast.api.Metric;
import org.curvecast.api.Options;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** {@code amplitude-distance} beside R's fdasrvf, with neither refining the curves. alignment.R is the peer's side. */
public final class AlignmentSuite implements Suite {
    /** The two take slopes and integrals differently, so their distances agree only this far. */
    static final double TOLERANCE = 0.05;

    private static final double TARGET = 30;

    AlignmentSuite() {}

    @Override
    public Set<String> peers() {
        return Set.of("fdasrvf");
    }

    @Override
    public List<Comparison> run(Bench bench) throws Exception {
        for (int points : List.of(101, 365)) {
            Inputs.write(bench.folder().resolve("pair" + points), pair(points));
        }
        Peer fdasrvf = Peer.run(bench, bench.effort().atMost(1, 5), "fdasrvf", "alignment.R", Map.of());
        try (Work work = new Work(bench.folder())) {
            fdasrvf.requireResultWithin("align101", TOLERANCE, work.align101());
            fdasrvf.requireResultWithin("align365", TOLERANCE, work.align365());
        }
        return List.of(compare(bench, fdasrvf, 101), compare(bench, fdasrvf, 365));
    }

    private static Comparison compare(Bench bench, Peer fdasrvf, int points) throws Exception {
        String work = "align" + points;
        return new Comparison(
                "Aligning two curves of " + points + " points",
                Jmh.seconds(bench, Work.class, work),
                "fdasrvf",
                fdasrvf.seconds(work),
                TARGET);
    }

    /** Returns a wave, and a taller one whose time is warped. */
    static double[][] pair(int points) {
        double[] times = Grid.even(points).points();
        return new double[][] {
            Arrays.stream(times).map(t -> Math.sin(4 * Math.PI * t)).toArray(),
            Arrays.stream(times)
                    .map(t -> 1.5 * Math.sin(4 * Math.PI * Math.expm1(t) / Math.expm1(1)))
                    .toArray()
        };
    }

    /** The workloads. JMH needs them public, and subclasses this. */
    @State(Scope.Benchmark)
    public static class Work implements AutoCloseable {
        private final Registry registry;
        private final Metric amplitude;
        private final LossRequest small;
        private final LossRequest large;

        /** Opens the plugins of the running suite. */
        public Work() {
            this(Jmh.folder());
        }

        Work(Path folder) {
            registry = Bench.plugins(folder);
            amplitude = registry.get(Kind.METRIC, "amplitude-distance");
            small = request(amplitude, 101);
            large = request(amplitude, 365);
        }

        private static LossRequest request(Metric metric, int points) {
            Curves pair = Curves.of(pair(points));
            return LossRequest.of(
                    pair.first(1), pair.curve(1), pair.first(0), Options.of(metric, Map.of("points", points)));
        }

        /** Aligns the pair of 101 points. */
        @Benchmark
        public double align101() {
            return amplitude.loss(small).total();
        }

        /** Aligns the pair of 365 points. */
        @Benchmark
        public double align365() {
            return amplitude.loss(large).total();
        }

        @TearDown
        @Override
        public void close() {
            registry.close();
        }
    }
}
