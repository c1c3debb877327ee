package org.curvecast.plugins.smoothing;

import java.util.List;

/** Holds a series moved and scaled into [-1, 1], so that no tolerance depends on its units. NaN marks a gap. */
final class UnitScaledSeries {
    /** A mean squared error below this is rounding. */
    private static final double EXACT = 1e-12;

    private final double[] values;
    private final double centre;
    private final double scale;
    private final int observed;

    UnitScaledSeries(double[] series) {
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        int count = 0;
        for (double value : series) {
            if (!Double.isNaN(value)) {
                low = value < low ? value : low;
                high = value > high ? value : high;
                count++;
            }
        }
        observed = count;
        centre = low / 2 + high / 2;
        scale = high / 2 - low / 2;
        values = new double[series.length];
        for (int t = 0; t < values.length; t++) {
            values[t] = (series[t] - centre) / (scale > 0 ? scale : 1);
        }
    }

    int observed() {
        return observed;
    }

    /** Returns the log of a smoother's mean squared error in the series' units. Near-exact fits all score the same. */
    double logError(EtsSmoother smoother) {
        return Math.log(Math.max(EXACT, smoother.over(values).squares() / observed))
                + 2 * Math.log(Math.max(scale, Double.MIN_NORMAL));
    }

    /** Returns the log of a smoother's mean squared error over the next curve, up to a constant. */
    double logErrorAhead(EtsSmoother smoother, int points) {
        return Math.log(Math.max(EXACT, smoother.squaresAhead(values, points) / observed));
    }

    /** Returns where a smoother leads from the end of the series. */
    EtsEndState endState(EtsSmoother smoother, List<double[]> seasons) {
        EtsSmoother.Pass pass = smoother.over(values);
        return new EtsEndState(centre + scale * pass.level(), scale * pass.slope(), smoother.phi(), seasons);
    }
}
