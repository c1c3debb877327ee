package org.curvecast.report.page;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.api.Band;
import org.curvecast.report.text.CurveWords;
import org.curvecast.results.SeriesScores;

/** Adds the first section of an overview: the headline of the total or of the highest peak, and a table of headlines. */
final class OverallForecastSection {
    private static final int MOST_TOTALS = 50;
    private static final int MOST_PARTS = 12;

    private OverallForecastSection() {}

    static void add(HtmlPage page, OverviewSeries run, BandCoverage coverage) {
        List<SeriesScores> totals = run.totals();
        List<SeriesScores> listed = Stream.concat(
                        totals.stream().limit(MOST_TOTALS),
                        run.ranking().finished().stream().limit(MOST_PARTS))
                .distinct()
                .toList();
        List<SeriesExcerpt.KeptHeadline> headlines = listed.stream()
                .flatMap(series -> run.excerpt(series).headline(run.models()).stream())
                .toList();
        PageSection section = page.section(
                "Forecast",
                "The forecast of " + (totals.isEmpty() ? "" : "the totals and of ") + run.first(MOST_PARTS));
        if (headlines.isEmpty()) {
            section.lead("No model has values for the curves after the data.").warnings(run.warnings());
            return;
        }
        SeriesExcerpt.KeptHeadline first = headlines.get(0);
        if (first.trust().isEmpty()) {
            SeriesExcerpt.KeptHeadline top =
                    Collections.max(headlines, Comparator.comparingDouble(SeriesExcerpt.KeptHeadline::peak));
            section.lead("Of these series, " + CurveWords.quoted(top.row().get(0)) + " has the highest peak. "
                            + top.words())
                    .text(trust(top, coverage));
        } else {
            section.lead(first.words()).text(first.trust());
        }
        section.warnings(run.warnings()).figures(run.charts(totals.stream().limit(1)));
        HeadlineTable.add(
                section,
                "Peaks and totals",
                headlines.stream().map(SeriesExcerpt.KeptHeadline::row).toList(),
                "series",
                "model");
        if (totals.size() > MOST_TOTALS) {
            section.note(
                    "These are the first " + MOST_TOTALS + " of " + totals.size() + " totals. forecast.csv has all.");
        }
    }

    private static String trust(SeriesExcerpt.KeptHeadline headline, BandCoverage coverage) {
        if (Double.isNaN(headline.level())) {
            return "There are no ranges.";
        }
        String model = headline.row().get(1);
        double held = coverage.held(model, Math.max(0, coverage.levels().indexOf(headline.level())));
        return "The ranges are meant to hold " + Band.label(headline.level()) + " times in 100. "
                + (Double.isNaN(held)
                        ? "Without a backtest, nothing here says how well they hold; 'curvecast run' tests that."
                        : "In the backtest, such bands of " + CurveWords.quoted(model) + " held " + Math.round(held)
                                + "% of the " + (coverage.whole() ? "curves" : "points")
                                + ", on average over the series. The detail of a series tests its own ranges.");
    }
}
