package org.curvecast.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.Pipeline;
import org.curvecast.registry.Registry;

/** Measures {@code auto} on the odd-numbered hourly series of the M4 competition, beside statsforecast's MSTL. */
final class M4Suite implements Suite {
    private static final int STEPS = 2;

    @Override
    public Set<String> peers() {
        return Set.of("MSTL");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        try (Registry registry = Bench.plugins(bench.folder())) {
            Curvecast engine = Curvecast.of(registry);
            List<Curves> all = Inputs.series(engine, Pipeline.ofFile(bench.whole("m4-hourly-odd.csv.gz")));
            int count = bench.effort().size(all.size(), 2);
            double sum = 0;
            for (int i = 0; i < count; i++) {
                Inputs.write(bench.folder().resolve("m4-" + i), all.get(i).toArray());
                sum += mase(engine, all.get(i));
            }
            Peer mstl = Peer.python(bench, "statsforecast", "m4.py", Map.of("series", count));
            String work = count + " hourly series of M4, MASE";
            return List.of(
                    Comparison.ofErrors(work, sum / count, "The limit", 0.66, 1),
                    new Comparison(work, Unit.ERROR, sum / count, "MSTL", mstl.result("mase")));
        }
    }

    /** Scales as the competition does, by the mean absolute change over 24 hours before the test curves. */
    private static double mase(Curvecast engine, Curves curves) {
        int origin = curves.size() - STEPS;
        List<ForecastCurve> ahead = engine.forecast(Pipeline.of("m4", curves.first(origin))
                        .with("forecast", Map.of("horizon", STEPS, "levels", List.of())))
                .model("auto")
                .forecast();
        return mase(curves, ahead);
    }

    /** Scores forecasts of the last two curves. */
    static double mase(Curves curves, List<ForecastCurve> ahead) {
        int origin = curves.size() - STEPS;
        double error = IntStream.range(0, STEPS)
                .mapToDouble(
                        h -> distance(curves.curve(origin + h), ahead.get(h).values()))
                .average()
                .orElseThrow();
        return error
                / IntStream.range(1, origin)
                        .mapToDouble(t -> distance(curves.curve(t), curves.curve(t - 1)))
                        .average()
                        .orElseThrow();
    }

    private static double distance(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(j -> Math.abs(a[j] - b[j]))
                .average()
                .orElseThrow();
    }
}
