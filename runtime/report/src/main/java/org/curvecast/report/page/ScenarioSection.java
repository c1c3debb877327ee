package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.chart.ChartThinning;
import org.curvecast.report.text.CurveWords;
import org.curvecast.report.text.Headline;

/** Adds the section that draws one model's scenarios beside its forecast. */
final class ScenarioSection {
    private static final String UNCHANGED = "as forecast";
    private static final int MOST_STEPS = 7;

    private ScenarioSection() {}

    static void add(HtmlPage page, Results results, ModelResult model, CurveWords words) {
        if (model.scenarios().isEmpty()) {
            return;
        }
        List<String> names = new ArrayList<>(List.of(UNCHANGED));
        names.addAll(model.scenarios().keySet());
        int steps = Math.min(
                model.forecast().size(), Math.max(1, Math.min(MOST_STEPS, ChartThinning.POINTS / words.points())));
        List<List<ForecastCurve>> runs = Stream.concat(Stream.of(model.forecast()), model.scenarios().values().stream())
                .map(curves -> curves.subList(0, steps))
                .toList();
        List<String> x = runs.get(0).stream()
                .flatMap(curve -> ChartPoints.ofCurve(words, curve).headings().stream()
                        .map(heading -> steps == 1 ? heading : curve.curve() + " " + heading))
                .toList();
        List<double[]> rows = runs.stream()
                .map(curves -> curves.stream()
                        .flatMapToDouble(curve ->
                                Arrays.stream(ChartPoints.ofCurve(words, curve).pick(curve.values())))
                        .toArray())
                .toList();
        List<List<String>> table = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            Headline.of(words, runs.get(i).get(0))
                    .ifPresent(headline -> table.add(HeadlineTable.row(headline, model.name(), name)));
        }
        String caption = "The forecast of " + model.name()
                + ", made again with the covariates of each scenario. scenarios.csv has the bands"
                + (steps < model.forecast().size() ? ", the later steps" : "") + " and every model.";
        PageSection section = page.section("Scenarios", "What if the covariates differ")
                .figures(List.of(ChartSpec.of("lines", "", caption)
                        .axes(steps == 1 ? ChartPoints.ofData(results.history()).title() : "", ValueLabel.of(results))
                        .with("x", x)
                        .with("wide", true)
                        .with("model", model.name())
                        .with("rowsAre", "scenario")
                        .with("styles", List.of("observed"))
                        .rows(names, rows)));
        HeadlineTable.add(section, "Scenarios", table, "model", "scenario");
    }
}
