package org.curvecast.report.page;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.Band;
import org.curvecast.report.text.ScoreFormat;

/** Adds the section on how well the bands held over several series, and on which they held least. */
final class OverallCoverageSection {
    private static final int MOST_ROWS = 12;

    private final Map<String, Map<String, Object>> bySeries = new LinkedHashMap<>();
    private final BandCoverage mean;

    OverallCoverageSection(OverviewSeries run) {
        run.ranking()
                .finished()
                .forEach(series ->
                        bySeries.put(series.name(), run.excerpt(series).coverage()));
        mean = BandCoverage.mean(List.copyOf(bySeries.values()), run.models());
    }

    BandCoverage mean() {
        return mean;
    }

    void add(HtmlPage page) {
        if (mean.models().isEmpty()) {
            return;
        }
        String leader = mean.models().keySet().iterator().next();
        List<List<String>> rows = bySeries.entrySet().stream()
                .map(series ->
                        Map.entry(series.getKey(), BandCoverage.mean(List.of(series.getValue()), List.of(leader))))
                .sorted(Comparator.comparingDouble(series -> series.getValue().held(leader, 0)))
                .limit(MOST_ROWS)
                .map(series -> Stream.concat(
                                Stream.of(series.getKey(), leader),
                                IntStream.range(0, mean.levels().size())
                                        .mapToObj(band -> ScoreFormat.fixed(
                                                series.getValue().held(leader, band), 1)))
                        .toList())
                .toList();
        List<String> header = Stream.concat(
                        Stream.of("series", "model"),
                        mean.levels().stream().map(level -> Band.label(level) + "% band held, %"))
                .toList();
        page.section("Coverage", "How well the bands held, on average over the series")
                .figures(mean.charts())
                .subheading("The series whose bands held least, one step ahead")
                .table("Coverage", header, rows, column -> column > 1);
    }
}
