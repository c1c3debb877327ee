package org.curvecast.plugins.smoothing;

import java.util.List;
import org.curvecast.numerics.Vectors;

/** Fills the gaps of a series for STL, which needs every value. */
final class SeasonalGapFiller {
    private SeasonalGapFiller() {}

    /** Returns a copy in which each NaN is interpolated between the nearest values at its place in the longest cycle that has any. */
    static double[] bridged(double[] series, List<Integer> periods) {
        double[] filled = series.clone();
        if (!Double.isNaN(Vectors.sum(series, 0, series.length))) {
            return filled;
        }
        for (int i = periods.size() - 1; i >= 0; i--) {
            bridge(filled, periods.get(i));
        }
        bridge(filled, 1);
        return filled;
    }

    private static void bridge(double[] series, int stride) {
        for (int place = 0; place < stride; place++) {
            int known = -1;
            for (int t = place; t < series.length; t += stride) {
                if (!Double.isNaN(series[t])) {
                    for (int gap = known < 0 ? place : known + stride; gap < t; gap += stride) {
                        series[gap] = known < 0
                                ? series[t]
                                : series[known] + (series[t] - series[known]) * ((double) (gap - known) / (t - known));
                    }
                    known = t;
                }
            }
            for (int gap = known + stride; known >= 0 && gap < series.length; gap += stride) {
                series[gap] = series[known];
            }
        }
    }
}
