package org.curvecast.report.page;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.text.CrossSeriesTables;
import org.curvecast.report.text.ScoreFormat;
import org.curvecast.results.CrossSeriesRanking;
import org.curvecast.results.CrossSeriesRanking.ModelStanding;

/** Adds the section that ranks the models across several series. */
final class OverallRankingSection {
    private static final int MOST_DOTS = 30;

    private OverallRankingSection() {}

    /** Takes what the metric of the ranking measures. */
    static void add(HtmlPage page, CrossSeriesRanking ranking, Optional<String> meaning) {
        PageSection section = page.section("Ranking", "How the models rank across the series")
                .lead(verdict(ranking))
                .definitions(meaning.map(text -> Map.of(ranking.metric(), text)).orElse(Map.of()))
                .table(CrossSeriesTables.models(ranking), List.of());
        if (ranking.isRelative()) {
            section.figures(List.of(spread(ranking)));
        }
    }

    private static String verdict(CrossSeriesRanking ranking) {
        ModelStanding leader = ranking.leader();
        int failed = ranking.failed().size();
        String failures = failed == 0 ? "" : " " + failed + " series failed.";
        if (!ranking.isRanked()) {
            return "There are no backtest scores, so nothing here says which model to trust." + failures;
        }
        String lead = leader.model() + (ranking.models().size() > 1 ? " did best overall" : " is the only model");
        if (!ranking.isRelative()) {
            return lead + ", with a mean rank of " + ScoreFormat.fixed(leader.meanRank(), 2) + "." + failures;
        }
        long percent = Math.round(100 * (leader.relative() - 1));
        long beaten = leader.relatives().stream().filter(ratio -> ratio < 1).count();
        return lead + ". On average its " + ranking.metric() + " is "
                + (percent == 0 ? "level with" : Math.abs(percent) + (percent < 0 ? "% below" : "% above"))
                + " that of each series' best baseline, which it beats on " + beaten + " of "
                + leader.relatives().size() + " series." + rival(ranking) + failures;
    }

    /** A model can win most series, and still lose on average by a few bad ones. */
    private static String rival(CrossSeriesRanking ranking) {
        return ranking.models().stream()
                .filter(model -> model.won() > ranking.leader().won())
                .max(Comparator.comparingDouble(ModelStanding::won))
                .map(model -> " But " + model.model() + " is the best model more often.")
                .orElse("");
    }

    private static ChartSpec spread(CrossSeriesRanking ranking) {
        List<ModelStanding> models = ranking.models().stream()
                .filter(model -> !model.relatives().isEmpty())
                .toList();
        boolean few = ranking.finished().size() <= MOST_DOTS;
        return ChartSpec.of(
                        "spread",
                        "The spread over the series",
                        "A box holds the middle half of the series, around their median, and its whiskers hold 90%."
                                + (few ? " Each dot is a series." : "")
                                + " Left of the dashed line, a model beats the best baseline.")
                .axes("Relative " + ranking.metric(), "")
                .rows(
                        models.stream().map(ModelStanding::model).toList(),
                        models.stream()
                                .map(model -> percentiles(model.relatives()))
                                .toList())
                .with(
                        "dots",
                        few ? models.stream().map(ModelStanding::relatives).toList() : List.of());
    }

    private static double[] percentiles(List<Double> values) {
        double[] sorted = values.stream().mapToDouble(Double::doubleValue).toArray();
        Arrays.sort(sorted);
        return DoubleStream.of(0.05, 0.25, 0.5, 0.75, 0.95)
                .map(share -> {
                    double place = share * (sorted.length - 1);
                    double below = sorted[(int) Math.floor(place)];
                    return below + (place - Math.floor(place)) * (sorted[(int) Math.ceil(place)] - below);
                })
                .toArray();
    }
}
