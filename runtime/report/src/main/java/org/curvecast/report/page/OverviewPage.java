package org.curvecast.report.page;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.curvecast.report.text.CrossSeriesTables;
import org.curvecast.results.CrossSeriesRanking;
import org.curvecast.results.SeriesScores;

/** Puts together the report of several series. Its size does not grow with their number. */
final class OverviewPage {
    private static final int MOST_ROWS = 50;
    private static final int MOST_CHARTS = 12;

    /** With the chart library, the page stays under 5 MB. */
    private static final long MOST_BYTES = 3_700_000;

    private OverviewPage() {}

    static void write(OverviewSeries run, Writer out) throws IOException {
        CrossSeriesRanking ranking = run.ranking();
        HtmlPage page = new HtmlPage(
                ReproductionSection.dataName(run.provenance()).orElse("Several series"),
                ranking.series().size() + " series",
                "");
        OverallCoverageSection coverage = new OverallCoverageSection(run);
        OverallForecastSection.add(page, run, coverage.mean());
        OverallRankingSection.add(
                page, ranking, run.excerpt(ranking.finished().get(0)).meaning(ranking.metric()));
        page.section("Series", ranking.isRanked() ? "The worst series" : "What became of each series")
                .ofModel(ranking.isRanked() ? ranking.leader().model() : "")
                .table(CrossSeriesTables.series(ranking, MOST_ROWS), List.of());
        coverage.add(page);
        page.section("Charts", "The charts of " + run.first(MOST_CHARTS))
                .text("Each chart ends with the forecast and its bands. A forecast that is drawn over an observed curve"
                        + " comes from the backtest, one step ahead.")
                .figures(run.charts(ranking.finished().stream().limit(MOST_CHARTS)));
        addDetails(page, run);
        ReproductionSection.add(page, run.provenance(), Optional.empty());
        page.write(out);
    }

    /** Takes the total of all, and then the series from the worst on, until one has no detail or does not fit. */
    private static void addDetails(HtmlPage page, OverviewSeries run) {
        List<SeriesScores> finished = run.ranking().finished();
        List<String> details = new ArrayList<>();
        Set<SeriesScores> held = new HashSet<>();
        long room = MOST_BYTES - bytes(page.asDetail());
        for (SeriesScores series : Stream.concat(
                        run.totals().stream().filter(total -> !total.name().contains("/")), finished.stream())
                .distinct()
                .toList()) {
            String html = run.excerpt(series).detail().orElse("");
            room -= bytes(html);
            if (html.isEmpty() || room < 0) {
                break;
            }
            details.add(html);
            held.add(series);
        }
        page.section("Detail", "One series in detail")
                .text("The page holds the detail of "
                        + run.first((int)
                                finished.stream().takeWhile(held::contains).count())
                        + ". Pick one here, or by its name above.")
                .details(details)
                .text(
                        "For the full report of any series, with its data and what the models learned, run it by itself. It gets"
                                + " the same numbers. Put your descriptor in place of pipeline.yaml:")
                .command("curvecast run pipeline.yaml"
                        + ReproductionSection.only(finished.get(0).name()));
    }

    private static int bytes(String html) {
        return html.getBytes(StandardCharsets.UTF_8).length;
    }
}
