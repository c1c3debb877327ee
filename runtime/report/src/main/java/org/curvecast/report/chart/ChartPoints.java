package org.curvecast.report.chart;

import java.util.List;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.text.CurveWords;

/**
 * Holds which points of a curve a chart draws, and what its axis calls them.
 *
 * @param size how many the longest curve has
 * @param shown the indices of those drawn
 * @param headings what each of those is called
 * @param title the name of their axis
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
public record ChartPoints(int size, int[] shown, List<String> headings, String title) {
    public static ChartPoints ofData(SeriesHistory history) {
        return ofGrid(CurveWords.of(history));
    }

    /** Returns the points that one curve has: fewer in a short month, and each real interval where the clocks change. */
    public static ChartPoints ofCurve(CurveWords words, ForecastCurve curve) {
        int size = curve.values().length;
        int[] shown = ChartThinning.indices(size, ChartThinning.POINTS);
        return new ChartPoints(
                size,
                shown,
                ChartThinning.pick(j -> words.history().heading(words.gridPoint(curve, j)), shown),
                ofGrid(words).title());
    }

    private static ChartPoints ofGrid(CurveWords words) {
        SeriesHistory history = words.history();
        int size = words.points();
        int[] shown = ChartThinning.indices(size, ChartThinning.POINTS);
        String title = switch (words.timeline().unit()) {
            case DAY -> history.heading(0).contains(":") ? "Time of day" : "Point of the day";
            case WEEK -> "Time of the week";
            case MONTH -> "Time of the month";
            case YEAR -> "Time of the year";
            default -> "Point of the curve";
        };
        return new ChartPoints(size, shown, ChartThinning.pick(history::heading, shown), title);
    }

    /** A transform may change the grid of the backtest, whose points are then only numbered. */
    public static ChartPoints ofBacktest(SeriesHistory history, ForecastCurve tested) {
        int size = tested.values().length;
        if (history.isTestedOnDataScale() || size == history.curves().grid().size()) {
            return ofData(history);
        }
        int[] shown = ChartThinning.indices(size, ChartThinning.POINTS);
        return new ChartPoints(
                size, shown, ChartThinning.pick(Integer::toString, shown), "Point of the transformed curve");
    }

    public double[] pick(double[] curve) {
        return ChartThinning.pick(curve, shown);
    }

    /** Returns the heading nearest to a place between 0, the first point, and 1, the last. */
    public String headingAt(double place) {
        return headings.get((int) Math.round(place * (headings.size() - 1)));
    }

    /** Returns the place among those drawn that is nearest to a point. */
    public int nearest(int point) {
        return (int) Math.round((double) point * (shown.length - 1) / Math.max(1, size - 1));
    }

    public String remark() {
        return ChartThinning.remark(shown.length, size, "points of a curve");
    }
}
