package org.curvecast.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.Band;
import org.curvecast.engine.CurveSummary;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.Pipeline;
import org.curvecast.registry.Registry;

/** The calibration and sharpness of {@code auto}'s distribution, on three price markets and Victoria's demand. */
final class DistributionSuite implements Suite {
    private static final List<Double> QUANTILES = List.of(5.0, 25.0, 50.0, 75.0, 95.0);
    private static final int QUARTER = 91;

    /** The plain bands that ours are set against come from so many of the latest absolute errors at each point. */
    private static final int PLAIN_ERRORS = 99;

    @Override
    public Set<String> peers() {
        return Set.of("Plain conformal bands");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException {
        Map<String, Pipeline> sets = new LinkedHashMap<>();
        if (!bench.effort().quick()) {
            sets.put("Nord Pool", market(bench, "nord-pool", "load", "wind"));
            sets.put("PJM", market(bench, "pjm", "system_load", "zonal_load"));
            sets.put("France", market(bench, "france", "generation", "load"));
        }
        sets.put(
                "Victoria",
                bench.victoria()
                        .with("data.covariates", List.of("temperature", "holiday"))
                        .with("forecast.summaries", List.of("peak", "total")));
        List<Comparison> rows = new ArrayList<>();
        try (Registry registry = Bench.plugins(bench.folder())) {
            for (Map.Entry<String, Pipeline> set : sets.entrySet()) {
                int days = bench.effort().size(set.getKey().equals("Victoria") ? 365 : 728, 2);
                int before = bench.effort().size(PLAIN_ERRORS, 2);
                List<ForecastCurve> all = Curvecast.of(registry)
                        .run(set.getValue()
                                .withModels("auto")
                                .with("backtest", Map.of("test", days + before, "refit", 7))
                                .with("forecast.quantiles", QUANTILES))
                        .model("auto")
                        .backtest();
                rows.addAll(calibration(set.getKey(), all.subList(before, all.size())));
                for (int level : List.of(80, 95)) {
                    rows.add(sharpness(set.getKey(), all, before, level));
                }
            }
        }
        double mean = Math.exp(rows.stream()
                .filter(row -> row.work().contains("interval score"))
                .mapToDouble(row -> -Math.log(row.ratio().orElseThrow()))
                .average()
                .orElseThrow());
        rows.add(Comparison.ofErrors(
                "Geometric mean of ours over the plain bands'", mean, "Plain conformal bands", 1, 1 / 0.85));
        return rows;
    }

    private static Pipeline market(Bench bench, String name, String... covariates) throws IOException {
        return bench.curves("price-" + name + ".csv.gz", "day")
                .with("data.value", "price")
                .with("data.covariates", List.of(covariates));
    }

    private static List<Comparison> calibration(String name, List<ForecastCurve> curves) {
        double quantile = QUANTILES.stream()
                .mapToDouble(percent -> Math.abs(percent
                        - share(curves, curve -> {
                            double[] edge =
                                    Objects.requireNonNull(curve.quantiles().get(percent));
                            return (actual, j) -> actual <= edge[j];
                        })))
                .max()
                .orElseThrow();
        double quarter = IntStream.range(0, Math.max(1, curves.size() / QUARTER))
                .mapToDouble(q -> Math.abs(80
                        - share(curves.subList(q * QUARTER, Math.min(curves.size(), (q + 1) * QUARTER)), curve -> {
                            double[] lower = curve.band(80).lower();
                            double[] upper = curve.band(80).upper();
                            return (actual, j) -> lower[j] <= actual && actual <= upper[j];
                        })))
                .max()
                .orElseThrow();
        List<Comparison> rows = new ArrayList<>(List.of(
                Comparison.ofErrors(name + ", worst of five quantiles, points off", quantile, "The limit", 2, 1),
                Comparison.ofErrors(name + ", 80% band in its worst quarter, points off", quarter, "The limit", 8, 1)));
        curves.stream()
                .flatMap(curve -> curve.summaries().stream())
                .filter(summary -> !Double.isNaN(summary.actual()))
                .collect(Collectors.groupingBy(CurveSummary::name, TreeMap::new, Collectors.averagingDouble(summary -> {
                    Band band = summary.bands().get(0);
                    return band.lower()[0] <= summary.actual() && summary.actual() <= band.upper()[0] ? 100 : 0;
                })))
                .forEach((summary, held) -> rows.add(Comparison.ofErrors(
                        name + ", 80% band of the " + summary + ", points off",
                        Math.abs(held - 80),
                        "The limit",
                        4,
                        1)));
        return rows;
    }

    /** Returns the percentage of observed points that pass a test of the actual value and its index. */
    private static double share(
            List<ForecastCurve> curves, Function<ForecastCurve, BiPredicate<Double, Integer>> test) {
        return curves.stream()
                .flatMapToDouble(curve -> {
                    double[] actual = curve.actual();
                    BiPredicate<Double, Integer> own = test.apply(curve);
                    return IntStream.range(0, actual.length)
                            .filter(j -> !Double.isNaN(actual[j]))
                            .mapToDouble(j -> own.test(actual[j], j) ? 100 : 0);
                })
                .average()
                .orElseThrow();
    }

    private static Comparison sharpness(String name, List<ForecastCurve> all, int before, int level) {
        double[][] actual = all.stream().map(ForecastCurve::actual).toArray(double[][]::new);
        double[][] forecast = all.stream().map(ForecastCurve::values).toArray(double[][]::new);
        DoubleSummaryStatistics ours = new DoubleSummaryStatistics();
        DoubleSummaryStatistics plain = new DoubleSummaryStatistics();
        for (int t = before; t < all.size(); t++) {
            double[] lower = all.get(t).band(level).lower();
            double[] upper = all.get(t).band(level).upper();
            for (int j = 0; j < lower.length; j++) {
                int point = j;
                double[] errors = IntStream.range(t - before, t)
                        .mapToDouble(s -> Math.abs(actual[s][point] - forecast[s][point]))
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray();
                if (!Double.isNaN(actual[t][j])) {
                    double half =
                            errors[Math.min(errors.length, (int) Math.ceil((errors.length + 1) * level / 100.0)) - 1];
                    ours.accept(intervalScore(actual[t][j], lower[j], upper[j], level));
                    plain.accept(intervalScore(actual[t][j], forecast[t][j] - half, forecast[t][j] + half, level));
                }
            }
        }
        return Comparison.ofErrors(
                name + ", interval score at " + level + "%",
                ours.getAverage(),
                "Plain conformal bands",
                plain.getAverage(),
                1);
    }

    private static double intervalScore(double actual, double lower, double upper, int level) {
        return upper - lower + 200.0 / (100 - level) * Math.max(0, Math.max(lower - actual, actual - upper));
    }
}
