package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.curvecast.api.Band;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.report.chart.ChartPrecision;
import org.curvecast.report.chart.ChartSpec;

/**
 * Holds the percentage that each band held in a backtest, and draws it.
 *
 * @param levels the levels of the bands
 * @param whole whether the bands are meant to hold whole curves
 * @param models each model's percentages, by step and then by level, with NaN where nothing was scored
 */
record BandCoverage(List<Double> levels, boolean whole, Map<String, List<Double>> models) {
    private static final ChartPrecision TENTHS = new ChartPrecision(1);

    static BandCoverage of(Results results) {
        Map<String, List<Double>> models = new LinkedHashMap<>();
        boolean whole = false;
        for (ModelResult model : results.ranking()) {
            Optional<Band> any = model.backtest().stream()
                    .flatMap(curve -> curve.bands().stream())
                    .findFirst();
            if (any.isPresent()) {
                whole = any.get().isSimultaneous();
                models.put(
                        model.name(),
                        percentages(model.backtest(), results.levels().size()));
            }
        }
        return new BandCoverage(results.levels(), whole, models);
    }

    private static List<Double> percentages(List<ForecastCurve> backtest, int levels) {
        long[] held = new long[backtest.get(backtest.size() - 1).step() * levels];
        long[] all = new long[held.length];
        for (ForecastCurve curve : backtest) {
            double[] actual = curve.actual();
            for (int b = 0; b < curve.bands().size(); b++) {
                Band band = curve.bands().get(b);
                double[] lower = band.lower();
                double[] upper = band.upper();
                int scored = 0;
                int inside = 0;
                for (int j = 0; j < actual.length; j++) {
                    if (!Double.isNaN(actual[j]) && !curve.isObserved(j)) {
                        scored++;
                        inside += lower[j] <= actual[j] && actual[j] <= upper[j] ? 1 : 0;
                    }
                }
                int place = (curve.step() - 1) * levels + b;
                all[place] += band.isSimultaneous() ? Math.min(1, scored) : scored;
                held[place] += band.isSimultaneous() ? inside / Math.max(1, scored) : inside;
            }
        }
        return IntStream.range(0, held.length)
                .mapToObj(i -> 100.0 * held[i] / all[i])
                .toList();
    }

    Map<String, Object> toTree() {
        return new TreeMap<>(Map.of("levels", levels, "whole", whole, "models", models));
    }

    /** Returns the mean over several series, given what {@link #toTree} gave for each, for some models in their order. */
    static BandCoverage mean(List<Map<String, Object>> trees, List<String> names) {
        Map<String, List<Double>> models = new LinkedHashMap<>();
        for (String name : names) {
            List<List<?>> series = trees.stream()
                    .<List<?>>map(
                            tree -> JsonTree.list(JsonTree.map(tree, "models").get(name)))
                    .toList();
            List<Double> means = IntStream.range(
                            0, series.stream().mapToInt(List::size).max().orElse(0))
                    .mapToObj(i -> series.stream()
                            .mapToDouble(own -> i < own.size() ? JsonTree.number(own.get(i)) : Double.NaN)
                            .filter(Double::isFinite)
                            .average()
                            .orElse(Double.NaN))
                    .toList();
            if (!means.isEmpty()) {
                models.put(name, means);
            }
        }
        return new BandCoverage(
                JsonTree.list(trees.get(0).get("levels")).stream()
                        .map(JsonTree::number)
                        .toList(),
                trees.stream().anyMatch(tree -> Boolean.TRUE.equals(tree.get("whole"))),
                models);
    }

    /** Returns the percentage that a model's band held one step ahead, or NaN. */
    double held(String model, int band) {
        return at(models.getOrDefault(model, List.of()), 0, band);
    }

    private double at(List<Double> own, int step, int band) {
        int place = step * levels.size() + band;
        return place < own.size() ? own.get(place) : Double.NaN;
    }

    /** Returns a chart of step 1, and for each level one of all the steps if there are more. */
    List<ChartSpec> charts() {
        if (models.isEmpty()) {
            return List.of();
        }
        List<String> names = List.copyOf(models.keySet());
        String axis = (whole ? "Whole curves" : "Points") + " inside the band, %";
        List<ChartSpec> charts = new ArrayList<>(List.of(ChartSpec.of(
                        "coverage",
                        "Did the bands hold?",
                        "Coverage is the share of what happened that a band held, here one step ahead. A mark on its dashed line held what it"
                                + " promised. Left of the line the band was too narrow, and right of it too wide.")
                .axes(axis, "")
                .with("levels", levels)
                .rows(
                        names,
                        IntStream.range(0, levels.size())
                                .mapToObj(band -> names.stream()
                                        .mapToDouble(name -> held(name, band))
                                        .toArray())
                                .toList(),
                        TENTHS)));
        int steps = models.values().stream().mapToInt(List::size).max().orElseThrow() / levels.size();
        for (int b = 0; b < levels.size() && steps > 1; b++) {
            int band = b;
            String label = Band.label(levels.get(band));
            charts.add(ChartSpec.of(
                            "lines",
                            "Coverage of the " + label + "% band, by step",
                            "The dashed line is what the band promises.")
                    .axes("Steps ahead", axis)
                    .with(
                            "x",
                            IntStream.rangeClosed(1, steps)
                                    .mapToObj(Integer::toString)
                                    .toList())
                    .with("target", levels.get(band))
                    .with("rowsAre", "model")
                    .rows(
                            names,
                            models.values().stream()
                                    .map(own -> IntStream.range(0, steps)
                                            .mapToDouble(step -> at(own, step, band))
                                            .toArray())
                                    .toList(),
                            TENTHS));
        }
        return charts;
    }
}
