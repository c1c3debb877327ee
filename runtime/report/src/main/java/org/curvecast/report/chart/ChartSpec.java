package org.curvecast.report.chart;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Describes a chart as the numbers and words that the page's scripts draw.
 *
 * @param title the heading above it
 * @param caption how to read it
 * @param spec what the script that is named under "kind" needs
 */
public record ChartSpec(String title, String caption, Map<String, Object> spec) {
    public static ChartSpec of(String kind, String title, String caption) {
        return new ChartSpec(title, caption, Map.of("kind", kind));
    }

    public ChartSpec with(String key, Object value) {
        Map<String, Object> more = new TreeMap<>(spec);
        more.put(key, value);
        return new ChartSpec(title, caption, more);
    }

    /** Names the axes. */
    public ChartSpec axes(String x, String y) {
        return with("xLabel", x).with("yLabel", y);
    }

    /** Gives the named rows of numbers, rounded to what a chart can show. */
    public ChartSpec rows(List<String> names, List<double[]> rows) {
        return rows(names, rows, ChartPrecision.of(rows));
    }

    public ChartSpec rows(List<String> names, List<double[]> rows, ChartPrecision digits) {
        return with("names", names)
                .with("decimals", digits.decimals())
                .with("rows", rows.stream().map(digits::pack).toList());
    }
}
