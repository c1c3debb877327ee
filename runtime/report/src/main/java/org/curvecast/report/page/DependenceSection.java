package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.diagnostics.FunctionalAutocorrelation;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartPrecision;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.text.ScoreFormat;

/** Adds the section on whether curves depend on earlier ones, in the data and in each model's errors. */
final class DependenceSection {
    private static final int FEWEST_LAGS = 10;
    private static final int MOST_LAGS = 24;

    private DependenceSection() {}

    static void add(HtmlPage page, Results results, SeriesHistory history) {
        Curves curves = history.curves();
        int lags =
                Math.max(FEWEST_LAGS, Math.min(MOST_LAGS, 2 * curves.timeline().period()));
        ChartPoints points = ChartPoints.ofData(history);
        double[][] data = IntStream.range(0, curves.size())
                .mapToObj(t -> Arrays.stream(points.shown())
                        .mapToDouble(j -> curves.isObserved(t, j) ? curves.value(t, j) : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
        Map<String, Optional<FunctionalAutocorrelation>> measured = new LinkedHashMap<>();
        measured.put("The data", FunctionalAutocorrelation.of(data, lags));
        for (ModelResult model : results.ranking()) {
            if (!model.backtest().isEmpty() && !history.leavesOneOut()) {
                ChartPoints tested =
                        ChartPoints.ofBacktest(history, model.backtest().get(0));
                measured.put(
                        "Errors of " + model.name(),
                        FunctionalAutocorrelation.of(BacktestResiduals.rows(model, tested), lags));
            }
        }

        List<List<String>> rows = new ArrayList<>();
        List<ChartSpec> charts = new ArrayList<>();
        measured.forEach((name, found) -> {
            rows.add(found.map(dependence -> row(name, dependence))
                    .orElse(List.of(name, "too few curves to test, or none that differ")));
            found.ifPresent(dependence -> charts.add(chart(name, dependence)));
        });
        page.section("Structure", "Is structure left?")
                .text("Dependence between curves is what a model feeds on. If a model's errors still depend on earlier"
                        + " ones, a better forecast may be possible."
                        + (measured.size() == 1 ? " Testing the errors needs a rolling backtest." : ""))
                .figures(charts)
                .note("Few curves can hide dependence. The portmanteau test below takes all lags together."
                        + points.remark())
                .table("Dependence", List.of("curves", "portmanteau test"), rows, column -> false);
    }

    private static List<String> row(String name, FunctionalAutocorrelation dependence) {
        return List.of(
                name,
                (dependence.pValue() < ScoreFormat.SIGNIFICANCE ? "dependent" : "no dependence found") + " ("
                        + ScoreFormat.pValue(dependence.pValue()).replace(' ', '\u00a0') + ")");
    }

    private static ChartSpec chart(String name, FunctionalAutocorrelation dependence) {
        ChartPrecision digits = new ChartPrecision(3);
        double[] values = dependence.autocorrelations().stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        return ChartSpec.of("lags", name, "From the latest " + dependence.curves() + " curves.")
                .axes("Lag, in curves", "Functional autocorrelation")
                .with("bound", dependence.bound())
                .with("decimals", digits.decimals())
                .with("rows", List.of(digits.pack(values)));
    }
}
