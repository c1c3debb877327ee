package org.curvecast.plugins.smoothing;

import com.github.servicenow.ds.stats.stl.SeasonalTrendLoess;

/** The seasonal-trend decomposition by loess of Cleveland, Cleveland, McRae and Terpenning, with R's defaults. */
final class Stl {
    private Stl() {}

    /** Returns the season of at least two cycles, smoothed over an odd number of cycles. */
    static double[] season(double[] series, int period, int span) {
        return new SeasonalTrendLoess.Builder()
                .setPeriodLength(period)
                .setSeasonalWidth(span)
                .setSeasonalDegree(0)
                .setInnerIterations(2)
                .setRobustnessIterations(0)
                .buildSmoother(series)
                .decompose()
                .getSeasonal();
    }
}
