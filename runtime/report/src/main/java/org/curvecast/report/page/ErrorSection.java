package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.Score;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartSpec;

/** Adds the section on where along the curve and at which steps the errors lie, and whether the bands held. */
final class ErrorSection {
    private ErrorSection() {}

    static void add(HtmlPage page, Results results) {
        ModelResult best = results.ranking().get(0);
        ChartPoints points =
                ChartPoints.ofBacktest(results.history(), best.backtest().get(0));
        List<String> names = results.ranking().stream().map(ModelResult::name).toList();
        List<ChartSpec> charts = new ArrayList<>();
        charts.add(ChartSpec.of(
                        "lines",
                        "Along the curve",
                        "The root mean squared error at each point, one step ahead." + points.remark())
                .axes(points.title(), ValueLabel.ofScore("rmse", results))
                .with("x", points.headings())
                .with("zero", true)
                .with("rowsAre", "model")
                .rows(
                        names,
                        results.ranking().stream()
                                .map(model -> BacktestResiduals.byPoint(model, points))
                                .toList()));
        if (best.backtest().get(best.backtest().size() - 1).step() > 1) {
            charts.add(byStep(names, results));
        }
        charts.addAll(BandCoverage.of(results).charts());
        page.section("Errors", "Where the errors are").figures(charts);
    }

    private static ChartSpec byStep(List<String> names, Results results) {
        String metric = results.ranking().get(0).scores().get(0).metric();
        List<double[]> rows = results.ranking().stream()
                .map(model -> model.scores().stream()
                        .filter(score -> score.metric().equals(metric))
                        .mapToDouble(Score::value)
                        .toArray())
                .toList();
        return ChartSpec.of("lines", "By step", "The score of forecasts made so many curves ahead.")
                .axes("Steps ahead", ValueLabel.ofScore(metric, results))
                .with(
                        "x",
                        IntStream.rangeClosed(1, rows.get(0).length)
                                .mapToObj(Integer::toString)
                                .toList())
                .with("zero", true)
                .with("rowsAre", "model")
                .rows(names, rows);
    }
}
