package org.curvecast.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.engine.Score;
import org.curvecast.registry.Registry;

/** The errors of {@code auto} beside those of the best R peers, the honesty of its bands, and the gain of updating. */
final class AccuracySuite implements Suite {
    private static final int HALF_A_DAY = 24;

    /** A test stretch, with the RMSE that the best of the R packages reaches on it. */
    private record Stretch(String name, Pipeline data, int test, String peer, double rmse) {}

    @Override
    public List<Comparison> run(Bench bench) {
        Pipeline victoria = data(bench, "electricity-victoria.csv", "day").with("data.value", "demand");
        try (Registry registry = Bench.plugins(bench.folder())) {
            Curvecast engine = Curvecast.of(registry);
            List<Comparison> rows = new ArrayList<>(peers(engine, bench, victoria));
            rows.add(updating(engine, victoria));
            if (!bench.effort().equals(Effort.QUICK)) {
                rows.addAll(coverage(engine, victoria, "pointwise", Map.of(80, 5, 95, 3)));
                rows.addAll(coverage(engine, victoria, "simultaneous", Map.of(80, 7)));
            }
            return rows;
        }
    }

    private static Pipeline data(Bench bench, String file, String curve) {
        return Pipeline.ofFile(bench.data(file)).with("data.curve", curve);
    }

    private static List<Comparison> peers(Curvecast engine, Bench bench, Pipeline victoria) {
        Pipeline weather = victoria.with("data.covariates", List.of("temperature", "holiday"));
        List<Stretch> stretches = List.of(
                new Stretch("El Nino", data(bench, "elnino-1and2.csv", "row"), 14, "ftsa ftsm", 0.976),
                new Stretch("Graz", data(bench, "pm10-graz.csv", "row"), 40, "ftsa farforecast", 18.04),
                new Stretch("Flagstaff", data(bench, "pedestrians-flagstaff-2016.csv", "day"), 91, "stlf", 361.0),
                new Stretch("Victoria", victoria, 91, "stlf", 341.8),
                new Stretch("Victoria with covariates", weather, 91, "mgcv", 185.7));
        List<Comparison> rows = new ArrayList<>();
        double logs = 0;
        for (Stretch stretch : stretches) {
            double rmse = rmse(backtest(engine, stretch.data(), stretch.test()), 0);
            rows.add(Comparison.ofErrors(stretch.name() + ", RMSE", rmse, stretch.peer(), stretch.rmse(), 1 / 1.02));
            logs += Math.log(rmse / stretch.rmse());
        }
        double mean = Math.exp(logs / stretches.size());
        rows.add(Comparison.ofErrors("Geometric mean of ours over theirs", mean, "The limit", 0.9, 1));
        double airline = rmse(backtest(engine, data(bench, "airline.csv", "year"), 5), 0);
        rows.add(Comparison.ofErrors("Airline, RMSE", airline, "The limit", 24, 1));
        return rows;
    }

    private static Comparison updating(Curvecast engine, Pipeline victoria) {
        double without = rmse(backtest(engine, victoria, 91), HALF_A_DAY);
        double with = rmse(backtest(engine, victoria.with("backtest.observed", HALF_A_DAY), 91), HALF_A_DAY);
        return Comparison.ofErrors("Victoria after noon, morning known", with, "Not known", without, 1 / 0.75);
    }

    private static List<ForecastCurve> backtest(Curvecast engine, Pipeline data, int test) {
        return engine.run(data.withModels("auto")
                        .with("backtest.test", test)
                        .with("forecast", Map.of("levels", List.of(), "bounds", "none")))
                .models()
                .get(0)
                .backtest();
    }

    private static double rmse(List<ForecastCurve> curves, int firstPoint) {
        return Math.sqrt(curves.stream()
                .flatMapToDouble(curve -> {
                    double[] actual = curve.actual();
                    double[] forecast = curve.values();
                    return IntStream.range(firstPoint, actual.length).mapToDouble(j -> actual[j] - forecast[j]);
                })
                .filter(error -> !Double.isNaN(error))
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }

    /** Takes the points of percentage by which each level may be missed. */
    private static List<Comparison> coverage(
            Curvecast engine, Pipeline victoria, String bands, Map<Integer, Integer> allowed) {
        List<Integer> levels = allowed.keySet().stream().sorted().toList();
        Results results = engine.run(victoria.withModels("auto", "arh")
                .with("backtest", Map.of("test", 365, "horizon", 7, "metrics", List.of("coverage")))
                .with("forecast", Map.of("levels", levels, "bands", bands)));
        if (!results.failures().isEmpty()) {
            throw new IllegalStateException("A model failed: " + results.failures());
        }
        List<Comparison> rows = new ArrayList<>();
        for (ModelResult model : results.models()) {
            for (Score score : model.scores()) {
                if (score.step() == 1 || score.step() == 7) {
                    int level = Integer.parseInt(score.metric().substring("coverage".length()));
                    double covered = 100 * score.value();
                    String work = String.format(
                            Locale.ROOT,
                            "%s, step %d: %s %d%% bands cover %.1f%%, off by",
                            model.name(),
                            score.step(),
                            bands,
                            level,
                            covered);
                    int limit = Objects.requireNonNull(allowed.get(level));
                    rows.add(Comparison.ofErrors(work, Math.abs(covered - level), "The limit", limit, 1));
                }
            }
        }
        return rows;
    }
}
