package org.curvecast.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.engine.Score;
import org.curvecast.registry.Registry;

/** The errors of {@code auto} beside those of the best R peers, the honesty of its bands, and the gain of updating. */
final class AccuracySuite implements Suite {
    private static final int HALF_A_DAY = 24;

    /** A test stretch, with the recorded RMSE of the best R package on it. */
    private record Stretch(String name, Backtest ours, String peer, double rmse) {}

    @Override
    public Set<String> peers() {
        return Set.of(
                "ftsa ftsm, recorded", "ftsa farforecast, recorded", "stlf, recorded", "mgcv, recorded", "Those peers");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException {
        Pipeline victoria = bench.victoria();
        try (Registry registry = Bench.plugins(bench.folder())) {
            Curvecast engine = Curvecast.of(registry);
            Backtest whole = auto(engine, bench, victoria, 91);
            List<Comparison> rows = new ArrayList<>(besidePeers(engine, bench, whole));
            Backtest updated = auto(engine, bench, victoria.with("backtest.observed", HALF_A_DAY), 91);
            rows.add(Comparison.ofErrors(
                    "Victoria after noon, morning known",
                    updated.rmseFrom(HALF_A_DAY),
                    "Not known",
                    whole.rmseFrom(HALF_A_DAY),
                    1 / 0.75));
            Pipeline dayAhead = victoria.with("data.covariates", List.of("temperature", "holiday"))
                    .with("data.delay", "2h")
                    .with("forecast.lead", "14h")
                    .with("backtest.refit", 7);
            rows.add(Comparison.ofErrors(
                    "Victoria, made at 10:00 the day before, RMSE",
                    auto(engine, bench, dayAhead, 91).rmse(),
                    "The limit",
                    155,
                    1));
            Pipeline year = victoria.with("backtest.test", bench.effort().size(365, 7));
            List<List<String>> shares = new ArrayList<>();
            rows.addAll(coverage(engine, year, "pointwise", Map.of(80, 5, 95, 3), shares));
            if (!bench.effort().quick()) {
                rows.addAll(coverage(engine, year, "simultaneous", Map.of(80, 7), shares));
            }
            bench.addTable("coverage", Table.of(List.of("Model", "Step", "Bands", "Level", "Coverage"), shares));
            return rows;
        }
    }

    private static List<Comparison> besidePeers(Curvecast engine, Bench bench, Backtest victoria) throws IOException {
        Pipeline graz = bench.curves("pm10-graz.csv", "row");
        Pipeline weather = bench.victoria().with("data.covariates", List.of("temperature", "holiday"));
        List<Stretch> stretches = List.of(
                new Stretch("El Nino", auto(engine, bench, bench.elNino(), 14), "ftsa ftsm", 0.976),
                new Stretch("Graz", auto(engine, bench, graz, 40), "ftsa farforecast", 18.04),
                new Stretch("Flagstaff", auto(engine, bench, bench.flagstaff(), 91), "stlf", 361.0),
                new Stretch("Victoria", victoria, "stlf", 341.8),
                new Stretch("Victoria with covariates", auto(engine, bench, weather, 91), "mgcv", 185.7));
        List<Comparison> rows = new ArrayList<>();
        double logs = 0;
        for (Stretch stretch : stretches) {
            double rmse = stretch.ours().rmse();
            String work = stretch.name() + ", " + stretch.ours().curves().size() + " origins, RMSE";
            rows.add(Comparison.ofErrors(work, rmse, stretch.peer() + ", recorded", stretch.rmse(), 1 / 1.02));
            logs += Math.log(rmse / stretch.rmse());
        }
        double mean = Math.exp(logs / stretches.size());
        rows.add(Comparison.ofErrors("Geometric mean of ours over theirs", mean, "Those peers", 1, 1 / 0.9));
        Backtest airline = auto(engine, bench, bench.curves("airline.csv", "year"), 5);
        rows.add(Comparison.ofErrors("Airline, RMSE", airline.rmse(), "The limit", 24, 1));
        return rows;
    }

    private static Backtest auto(Curvecast engine, Bench bench, Pipeline data, int origins) {
        return Backtest.of(engine, data.withModels("auto"), bench.effort().size(origins, 1));
    }

    /** Takes the points of percentage by which each level may be missed. */
    private static List<Comparison> coverage(
            Curvecast engine,
            Pipeline victoria,
            String bands,
            Map<Integer, Integer> allowed,
            List<List<String>> shares) {
        List<Integer> levels = allowed.keySet().stream().sorted().toList();
        Results results = engine.run(victoria.withModels("auto", "arh")
                .with("backtest.horizon", 7)
                .with("backtest.metrics", List.of("coverage"))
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
                    shares.add(List.of(
                            model.name(),
                            String.valueOf(score.step()),
                            bands,
                            level + "%",
                            String.format(Locale.ROOT, "%.1f%%", covered)));
                    int limit = Objects.requireNonNull(allowed.get(level));
                    rows.add(Comparison.ofErrors(work, Math.abs(covered - level), "The limit", limit, 1));
                }
            }
        }
        return rows;
    }
}
