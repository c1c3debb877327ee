package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.curvecast.api.View;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.chart.ChartThinning;

/** Adds the section on what each model learned, from the views that its predictor offers. */
final class ModelViewsSection {
    private static final int MOST_VIEWS = 12;
    private static final int MOST_ROWS = 40;
    private static final int MOST_CELLS_ACROSS = 51;
    private static final int MOST_VALUES = 8000;

    private ModelViewsSection() {}

    static void add(HtmlPage page, Results results, SeriesHistory history) {
        PageSection section = page.section("Models", "What each model learned");
        ChartPoints points = ChartPoints.ofData(history);
        List<String> silent = new ArrayList<>();
        for (ModelResult model : results.ranking()) {
            List<ChartSpec> charts;
            try {
                charts = model.views().stream()
                        .flatMap(view -> chart(view, points).stream())
                        .map(chart -> chart.with("model", model.name()))
                        .toList();
            } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
                // A plugin's fault here takes nothing from its forecasts.
                section.subheading(model.name())
                        .text("Its views could not be drawn: "
                                + (fault.getMessage() == null ? fault : fault.getMessage()));
                continue;
            }
            if (charts.isEmpty()) {
                silent.add(model.name());
                continue;
            }
            section.subheading(model.name()).figures(charts.subList(0, Math.min(charts.size(), MOST_VIEWS)));
            if (charts.size() > MOST_VIEWS) {
                section.note("These are the first " + MOST_VIEWS + " of its " + charts.size() + " views.");
            }
        }
        if (!silent.isEmpty()) {
            section.note("No views are offered by " + String.join(", ", silent) + ".");
        }
    }

    private static Optional<ChartSpec> chart(View view, ChartPoints points) {
        double[][] values = view.values();
        if (values.length == 0 || values[0].length == 0) {
            return Optional.empty();
        }
        return switch (view.kind()) {
            case CURVES, SERIES -> Optional.of(lines(view, values, points));
            case BARS -> Optional.of(bars(view, values));
            case MATRIX, OPERATOR -> Optional.of(heat(view, values, points));
            default -> Optional.empty();
        };
    }

    private static ChartSpec lines(View view, double[][] values, ChartPoints points) {
        double[] x = view.x();
        int[] rows = ChartThinning.indices(values.length, MOST_ROWS);
        int[] columns = ChartThinning.indices(x.length, Math.min(ChartThinning.POINTS, MOST_VALUES / rows.length));
        boolean curves = view.kind() == View.Kind.CURVES;
        String caption = view.caption()
                + ChartThinning.remark(rows.length, values.length, "lines")
                + ChartThinning.remark(columns.length, x.length, "points");
        return ChartSpec.of("lines", view.title(), caption)
                .axes(or(view.xLabel(), curves ? points.title() : ""), view.yLabel())
                .with("x", curves ? headings(points, columns, x.length) : ChartThinning.pick(x, columns))
                .rows(
                        ChartThinning.pick(view.rows()::get, rows),
                        ChartThinning.pick(i -> ChartThinning.pick(values[i], columns), rows));
    }

    private static ChartSpec bars(View view, double[][] values) {
        int count = Math.min(values.length, MOST_ROWS);
        String remark =
                count < values.length ? " The first " + count + " of " + values.length + " bars are shown." : "";
        return ChartSpec.of("bars", view.title(), view.caption() + remark)
                .axes(view.xLabel(), view.yLabel())
                .rows(
                        view.rows().subList(0, count),
                        List.of(Arrays.stream(values, 0, count)
                                .mapToDouble(row -> row[0])
                                .toArray()));
    }

    private static ChartSpec heat(View view, double[][] values, ChartPoints points) {
        int width = values[0].length;
        int[] rows = ChartThinning.indices(values.length, MOST_CELLS_ACROSS);
        int[] columns = ChartThinning.indices(width, MOST_CELLS_ACROSS);
        boolean operator = view.kind() == View.Kind.OPERATOR;
        String caption = view.caption()
                + (width == values.length
                        ? ChartThinning.remark(rows.length, width, "rows and columns")
                        : ChartThinning.remark(rows.length, values.length, "rows")
                                + ChartThinning.remark(columns.length, width, "columns"));
        return ChartSpec.of("heat", view.title(), caption)
                .axes(
                        or(view.xLabel(), operator ? "Point of the earlier curve" : ""),
                        or(view.yLabel(), operator ? "Point of the forecast" : ""))
                .with(
                        "x",
                        operator ? headings(points, columns, width) : ChartThinning.pick(view.columns()::get, columns))
                .with("downward", !operator)
                .rows(
                        operator ? headings(points, rows, values.length) : ChartThinning.pick(view.rows()::get, rows),
                        ChartThinning.pick(i -> ChartThinning.pick(values[i], columns), rows));
    }

    /** A model's grid may be finer or coarser than the data's, over the same span. */
    private static List<String> headings(ChartPoints points, int[] shown, int size) {
        return ChartThinning.pick(j -> points.headingAt((double) j / Math.max(1, size - 1)), shown);
    }

    private static String or(String given, String otherwise) {
        return given.isEmpty() ? otherwise : given;
    }
}
