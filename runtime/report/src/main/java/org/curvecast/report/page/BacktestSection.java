package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartPrecision;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.chart.ChartThinning;
import org.curvecast.report.text.CurveWords;

/** Adds the section in which a reader moves through the test curves, or opens one from its error. */
final class BacktestSection {
    /** So many of each model's worst curves are listed, and kept where others must be left out. */
    private static final int WORST = 10;

    private BacktestSection() {}

    static void add(HtmlPage page, Results results, CurveWords words, PageBudget budget) {
        boolean leavesOneOut = results.history().leavesOneOut();
        List<ForecastCurve> first = BacktestResiduals.step(results.ranking().get(0), 1);
        List<String> labels = IntStream.range(0, first.size())
                .mapToObj(t -> first.get(t).curve() + (leavesOneOut ? ", fit " + (t + 1) : ""))
                .toList();
        List<double[]> errors = results.ranking().stream()
                .map(model -> BacktestResiduals.step(model, 1).stream()
                        .mapToDouble(BacktestResiduals::ofCurve)
                        .toArray())
                .toList();
        String each = leavesOneOut ? "fit" : "test " + words.noun();
        ChartSpec overTime = ChartSpec.of(
                        "errors",
                        leavesOneOut ? "Fit by fit" : "The error of each " + each,
                        "The root mean squared error (rmse) of each single " + each
                                + ", one step ahead. Click a point to open its curve.")
                .axes("", ValueLabel.ofScore("rmse", results))
                .with("x", labels)
                .with("xName", "curve")
                .with("zero", true)
                .with("wide", true)
                .with("worst", WORST)
                .with("rowsAre", "model")
                .rows(results.ranking().stream().map(ModelResult::name).toList(), errors);
        page.section("Backtest", "The backtest, curve by curve")
                .text(
                        leavesOneOut
                                ? "Each forecast comes from a fit that left out one of the earlier curves."
                                : "Each forecast was made before its curve was seen. Move through the test curves, or open one from the errors below."
                                        + " The page's address keeps what you pick.")
                .figures(List.of(viewer(results, words, labels, errors, budget.backtest())))
                .figures(List.of(overTime));
    }

    /** Where there is too much to hold, later steps go first, then the bands of the other models, and then origins. */
    private static ChartSpec viewer(
            Results results, CurveWords words, List<String> labels, List<double[]> errors, int room) {
        List<ModelResult> models = results.ranking();
        List<ForecastCurve> all = models.get(0).backtest();
        int[] starts = IntStream.rangeClosed(0, all.size())
                .filter(i -> i == 0
                        || i == all.size()
                        || all.get(i).step() != all.get(i - 1).step())
                .toArray();
        int origins = starts[1];
        int horizon = starts.length - 1;
        List<double[]> sample =
                new ArrayList<>(ChartThinning.pick(i -> all.get(i).actual(), ChartThinning.indices(origins, 50)));
        sample.add(all.get(0).values());
        ForecastViewerData viewer = new ForecastViewerData(
                words, ChartPoints.ofBacktest(results.history(), all.get(0)), ChartPrecision.of(sample));
        IntFunction<List<ForecastCurve>> byModel =
                i -> models.stream().map(model -> model.backtest().get(i)).toList();
        IntToLongFunction cost = banded -> Arrays.stream(ChartThinning.indices(origins, 7))
                .mapToLong(i -> viewer.cost(byModel.apply(i), banded))
                .max()
                .orElseThrow();

        int banded = cost.applyAsLong(models.size()) * origins <= room ? models.size() : 1;
        int curves = (int) (room / cost.applyAsLong(banded));
        int steps = Math.max(1, Math.min(horizon, curves / origins));
        int[] shown = curves >= origins ? ChartThinning.indices(origins, origins) : withWorst(errors, curves);
        List<Map<String, Object>> packed = new ArrayList<>();
        for (int origin : shown) {
            List<Map<String, Object>> ahead = new ArrayList<>();
            for (int step = 0; step < steps && starts[step] + origin < starts[step + 1]; step++) {
                ahead.add(viewer.forecast(byModel.apply(starts[step] + origin), banded));
            }
            packed.add(new TreeMap<>(Map.of("label", labels.get(origin), "index", origin, "curves", ahead)));
        }
        String caption = "The axis is the same for every curve and model. The picked model is bold."
                + (shown.length < origins
                        ? " Of the " + origins + " test curves, the page holds " + shown.length
                                + ": the worst, and evenly spaced others."
                        : "")
                + (steps < horizon ? " The first " + steps + " of " + horizon + " steps are shown." : "")
                + (banded < models.size() ? " There is room for the bands of the best model only." : "");
        return viewer.chart("backtest", caption, results, models, ValueLabel.ofBacktest(results))
                .with("tested", shown.length < origins ? labels : List.of())
                .with("origins", packed);
    }

    /** Returns about so many origins: up to half are the models' worst, and the rest are evenly spaced. */
    private static int[] withWorst(List<double[]> errors, int count) {
        Set<Integer> kept = new TreeSet<>();
        for (double[] own : errors) {
            IntStream.range(0, own.length)
                    .filter(t -> !Double.isNaN(own[t]))
                    .boxed()
                    .sorted(Comparator.comparingDouble(t -> -own[t]))
                    .limit(Math.max(0, Math.min(WORST, count / 2 - kept.size())))
                    .forEach(kept::add);
        }
        Arrays.stream(ChartThinning.indices(errors.get(0).length, count - kept.size()))
                .forEach(kept::add);
        return kept.stream().mapToInt(Integer::intValue).toArray();
    }
}
