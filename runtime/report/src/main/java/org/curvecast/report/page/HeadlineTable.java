package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.report.text.Headline;

/** Lays out headlines as the rows of a table. */
final class HeadlineTable {
    private static final List<String> COLUMNS = List.of(
            "curve",
            "peak",
            "peak from",
            "peak to",
            "peak time",
            "range of the time",
            "total",
            "total from",
            "total to");

    private HeadlineTable() {}

    /** Returns the cells of a headline, after some that say whose it is. */
    static List<String> row(Headline headline, String... names) {
        List<String> cells = new ArrayList<>(List.of(names));
        cells.add(headline.curve().curve());
        cells.addAll(cells(headline.peak()));
        cells.addAll(List.of(headline.words().point(headline.curve(), headline.peakPoint()), headline.timeRange()));
        cells.addAll(cells(headline.total()));
        return cells;
    }

    private static List<String> cells(Headline.Estimate estimate) {
        return Stream.of(estimate.value(), estimate.lower(), estimate.upper())
                .map(estimate.digits()::cell)
                .toList();
    }

    /** Adds a table of such rows, given the names of their first columns. */
    static PageSection add(PageSection section, String title, List<List<String>> rows, String... names) {
        List<String> header = Stream.concat(Stream.of(names), COLUMNS.stream()).toList();
        return section.table(title, header, rows, column -> header.get(column).matches("(peak|total)( from| to)?"));
    }
}
