package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.results.CrossSeriesRanking;
import org.curvecast.results.SeriesScores;

/**
 * Gives the sections of an overview the series of a run in which at least one gave results.
 *
 * @param ranking the models, best first, and the series, worst first
 * @param excerpts reads what was kept of a series, by its name
 * @param provenance what run.json holds of the run as a whole
 */
record OverviewSeries(
        CrossSeriesRanking ranking, Function<String, SeriesExcerpt> excerpts, Map<String, Object> provenance) {
    private static final int MOST_WARNINGS = 50;

    SeriesExcerpt excerpt(SeriesScores series) {
        return excerpts.apply(series.name());
    }

    /** Returns the names of the models, best first. */
    List<String> models() {
        return ranking.models().stream()
                .map(CrossSeriesRanking.ModelStanding::model)
                .toList();
    }

    /** Returns the series that {@code totals} adds, that of all series first. */
    List<SeriesScores> totals() {
        return ranking.finished().stream()
                .filter(series -> SeriesExcerpt.isTotal(series.name(), provenance))
                .sorted(Comparator.comparing(
                                (SeriesScores series) -> series.name().split("/", -1).length)
                        .thenComparing(SeriesScores::name))
                .toList();
    }

    /** Returns the words for the first so many of the series, such as "the worst 12 series". */
    String first(int count) {
        return count >= ranking.finished().size()
                ? "each series"
                : "the " + (ranking.isRanked() ? "worst " : "first ") + count + " series";
    }

    /** Returns the warnings of the run, and then those of its series, worst first. */
    List<String> warnings() {
        List<String> all = new ArrayList<>(JsonTree.texts(provenance.get("warnings")));
        ranking.finished().stream()
                .filter(series -> series.warnings() > 0)
                .flatMap(series -> excerpt(series).warnings().stream().map(warning -> series.name() + ": " + warning))
                .limit(MOST_WARNINGS)
                .forEach(all::add);
        int hidden =
                ranking.finished().stream().mapToInt(SeriesScores::warnings).sum() - MOST_WARNINGS;
        if (hidden > 0) {
            all.add("run.json has " + hidden + " more.");
        }
        return all;
    }

    /** Returns the small charts of those of some series that have one, each set to the leading model. */
    List<ChartSpec> charts(Stream<SeriesScores> series) {
        return series.flatMap(each -> chart(each).stream()).toList();
    }

    private Optional<ChartSpec> chart(SeriesScores series) {
        Map<String, Object> thumbnail = excerpt(series).chart();
        String start = "".equals(thumbnail.get("from"))
                ? "No model has a forecast."
                : "The forecast starts with " + thumbnail.get("from") + ".";
        List<String> names = JsonTree.texts(thumbnail.get("names"));
        return models().stream()
                .filter(names::contains)
                .findFirst()
                .map(model -> new ChartSpec(series.name(), start, thumbnail)
                        .with("series", series.name())
                        .with("first", names.indexOf(model)));
    }
}
