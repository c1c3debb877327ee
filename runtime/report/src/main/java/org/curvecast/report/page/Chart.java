package org.curvecast.report.page;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A figure, as the numbers and words that the page's scripts draw.
 *
 * @param title the heading above it
 * @param caption how to read it
 * @param spec what the script that is named under "kind" needs
 */
record Chart(String title, String caption, Map<String, Object> spec) {
    static Chart of(String kind, String title, String caption) {
        return new Chart(title, caption, Map.of("kind", kind));
    }

    Chart with(String key, Object value) {
        Map<String, Object> more = new TreeMap<>(spec);
        more.put(key, value);
        return new Chart(title, caption, more);
    }

    /** Names the axes. */
    Chart axes(String x, String y) {
        return with("xLabel", x).with("yLabel", y);
    }

    /** Gives the named rows of numbers, rounded to what a chart can show. */
    Chart rows(List<String> names, List<double[]> rows) {
        Digits digits = Digits.of(rows);
        return with("names", names)
                .with("decimals", digits.decimals())
                .with("rows", rows.stream().map(digits::pack).toList());
    }
}
