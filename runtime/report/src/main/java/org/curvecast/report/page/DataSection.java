package org.curvecast.report.page;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.chart.ChartThinning;

/** Adds the section that draws all curves, and lists what was filled or dropped. */
final class DataSection {
    private static final int MOST_VALUES = 60_000;
    private static final int MOST_CURVES = 1500;
    private static final int MOST_COVARIATES = 12;

    private DataSection() {}

    static void add(HtmlPage page, String series, SeriesHistory history) {
        Curves curves = history.curves();
        PageSection section = page.section("Data", "The data")
                .figures(List.of(allCurves(series, history, curves), level(series, history, curves)))
                .figures(curves.covariates().stream()
                        .limit(MOST_COVARIATES)
                        .map(each -> covariate(each, history))
                        .toList())
                .subheading("What was filled or dropped");
        if (history.notes().isEmpty()) {
            section.text("Nothing. Every point is as it was read.");
        }
        section.list(history.notes());
    }

    private static ChartSpec allCurves(String series, SeriesHistory history, Curves curves) {
        ChartPoints points = ChartPoints.ofData(history);
        int[] present = IntStream.range(0, curves.size())
                .filter(t -> !curves.isMissing(t))
                .toArray();
        int[] shown = Arrays.stream(ChartThinning.indices(
                        present.length, Math.min(MOST_CURVES, MOST_VALUES / points.shown().length)))
                .map(i -> present[i])
                .toArray();
        List<int[]> filled = ChartThinning.pick(
                t -> IntStream.range(0, points.shown().length)
                        .filter(j -> !curves.isObserved(t, points.shown()[j]))
                        .toArray(),
                shown);
        String caption = "Early curves are purple, and late ones yellow."
                + (filled.stream().anyMatch(gaps -> gaps.length > 0) ? " Red dots are filled points." : "")
                + ChartThinning.remark(shown.length, present.length, "curves")
                + points.remark();
        return ChartSpec.of("fan", "The curves, coloured by time", caption)
                .axes(points.title(), series)
                .with("x", points.headings())
                .with("filled", filled)
                .rows(
                        ChartThinning.pick(history::label, shown),
                        ChartThinning.pick(t -> points.pick(curves.curve(t)), shown));
    }

    private static ChartSpec covariate(Covariate covariate, SeriesHistory history) {
        Curves curves = covariate.curves();
        int[] shown = ChartThinning.indices(curves.size(), MOST_CURVES);
        return ChartSpec.of(
                        "lines",
                        covariate.name(),
                        "The covariate's mean in each curve."
                                + ChartThinning.remark(shown.length, curves.size(), "curves"))
                .axes("Curve", "")
                .with("x", ChartThinning.pick(history::label, shown))
                .with("small", true)
                .rows(
                        List.of("mean"),
                        List.of(Arrays.stream(shown)
                                .mapToDouble(t ->
                                        Arrays.stream(curves.curve(t)).average().orElseThrow())
                                .toArray()));
    }

    private static ChartSpec level(String series, SeriesHistory history, Curves curves) {
        int[] shown = ChartThinning.indices(curves.size(), MOST_CURVES);
        List<double[]> rows = List.of(new double[shown.length], new double[shown.length], new double[shown.length]);
        for (int i = 0; i < shown.length; i++) {
            boolean missing = curves.isMissing(shown[i]);
            DoubleSummaryStatistics values =
                    Arrays.stream(curves.curve(shown[i])).summaryStatistics();
            rows.get(0)[i] = missing ? Double.NaN : values.getMax();
            rows.get(1)[i] = missing ? Double.NaN : values.getAverage();
            rows.get(2)[i] = missing ? Double.NaN : values.getMin();
        }
        return ChartSpec.of(
                        "lines",
                        "Their level over time",
                        "The highest, mean and lowest value of each curve."
                                + ChartThinning.remark(shown.length, curves.size(), "curves"))
                .axes("Curve", series)
                .with("x", ChartThinning.pick(history::label, shown))
                .with("styles", List.of("reference", "observed", "faint"))
                .rows(List.of("highest", "mean", "lowest"), rows);
    }
}
