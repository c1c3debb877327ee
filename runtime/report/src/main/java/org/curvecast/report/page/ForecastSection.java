package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.Band;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartPrecision;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.text.CurveWords;
import org.curvecast.report.text.Headline;
import org.curvecast.report.text.HeadlineTrust;

/** Adds the section that says the forecast in words, gives the warnings, and draws it after the recent curves. */
final class ForecastSection {
    private static final int RECENT = 2;
    private static final int MOST_RECENT = 7;
    private static final int MOST_HEADLINES = 31;

    private ForecastSection() {}

    /** Returns the headline of step 1, unless no model has a forecast. */
    static Optional<Headline> add(HtmlPage page, Results results, CurveWords words, PageBudget budget) {
        ModelResult best = Headline.speaker(results).orElse(null);
        if (best == null) {
            page.section("Forecast", "No forecast")
                    .lead("No model has values for the curves after the data.")
                    .warnings(results.warnings());
            return Optional.empty();
        }
        List<ForecastCurve> ahead = best.forecast();
        List<Headline> headlines = ahead.stream()
                .limit(Math.max(1, Math.min(MOST_HEADLINES, budget.rangeTest() / 5 / words.points())))
                .flatMap(curve -> Headline.of(words, curve).stream())
                .toList();
        Headline first = headlines.get(0);
        PageSection section = page.section(
                        "Forecast",
                        "The forecast for " + words.name(ahead.get(0))
                                + (ahead.size() > 1
                                        ? " to " + ahead.get(ahead.size() - 1).curve()
                                        : ""))
                .lead(first.sentences(results.series()) + highest(headlines, ahead.size()))
                .text(HeadlineTrust.of(results, best, first, budget.rangeTest())
                        + ValueLabel.rescaling(results)
                                .map(range -> " The data was rescaled to run from " + range + ".")
                                .orElse(""))
                .warnings(results.warnings())
                .figures(List.of(chart(results, best, words, budget)));
        if (headlines.size() > 1) {
            String title = (headlines.size() < ahead.size() ? "The first " : "The ") + words.count(headlines.size(), "")
                    + " ahead";
            HeadlineTable.add(
                    section.subheading(title),
                    title,
                    headlines.stream()
                            .map(each -> HeadlineTable.row(each, best.name()))
                            .toList(),
                    "model");
        }
        return Optional.of(first);
    }

    private static String highest(List<Headline> headlines, int horizon) {
        Headline top = Collections.max(
                headlines, Comparator.comparingDouble(each -> each.peak().value()));
        return headlines.size() == 1
                ? ""
                : " Of the " + (headlines.size() < horizon ? "first " : "")
                        + top.words().count(headlines.size(), "") + " ahead, "
                        + top.words().name(top.curve()) + " has the highest peak, "
                        + top.peak().text() + ".";
    }

    private static ChartSpec chart(Results results, ModelResult best, CurveWords words, PageBudget budget) {
        SeriesHistory history = results.history();
        List<ModelResult> models = results.ranking();
        List<ForecastCurve> furthest = ForecastViewerData.furthest(models).forecast();
        int size = history.curves().size();
        int horizon = furthest.size();
        int begun = history.begun().isPresent() ? 1 : 0;
        int first = Math.max(0, size + begun - Math.max(RECENT, Math.min(horizon, MOST_RECENT)));
        List<double[]> recent =
                IntStream.range(first, size).mapToObj(history::observed).toList();
        List<double[]> sample = new ArrayList<>(recent);
        sample.add(best.forecast().get(0).values());
        ForecastViewerData viewer =
                new ForecastViewerData(words, ChartPoints.ofData(history), ChartPrecision.of(sample));

        List<Map<String, Object>> curves = new ArrayList<>();
        for (int t = first; t < size; t++) {
            curves.add(viewer.observed(history.label(t), recent.get(t - first)));
        }
        int steps = (int) Math.max(
                1,
                Math.min(horizon, budget.forecast() / viewer.cost(ForecastViewerData.ahead(models, 0), models.size())));
        for (int step = 0; step < steps; step++) {
            curves.add(viewer.future(models, step));
        }
        viewer.addBegun(curves, recent.size(), furthest, history);

        String caption = bands(best.forecast().get(0).bands())
                + (steps < horizon
                        ? " The first " + steps + " of " + horizon + " steps are shown; forecast.csv has all."
                        : "")
                + models.stream()
                        .filter(model -> model.forecast().isEmpty())
                        .map(model -> " " + model.name() + " has no values for these curves.")
                        .collect(Collectors.joining());
        return viewer.chart("forecast", caption, results, models, ValueLabel.of(results))
                .with("first", models.indexOf(best))
                .with("marks", HeadlineMarks.of(models, best, viewer))
                .with("curves", curves);
    }

    private static String bands(List<Band> bands) {
        if (bands.isEmpty()) {
            return "The diamond marks the peak. This forecast has no bands.";
        }
        Band band = bands.get(0);
        return "The diamond marks the expected peak, and its cross the ranges of its height and time. It may lie above the line,"
                + " since the peak may fall at any of several points. The " + Band.label(band.level())
                + "% band is meant to hold "
                + Band.label(band.level()) + " in 100 " + (band.isSimultaneous() ? "whole curves" : "points")
                + ". Bands come from the model's earlier errors, so they may be skewed, and wider where those were larger.";
    }
}
