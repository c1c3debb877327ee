package org.curvecast.plugins.regression.common;

import java.util.Arrays;
import org.curvecast.api.Curves;
import org.curvecast.numerics.Vectors;

/**
 * Keeps forecasts near what a history has shown, so that an unstable fit cannot run away as they are fed back in, and an
 * additive one cannot empty a point that is never empty.
 */
public final class ForecastLimits {
    /** How many of the latest curves show the drift, and the least of each point. */
    private static final int LATEST = 56;

    /** By what share of the range a forecast may go beyond all that was seen. */
    private static final double HEADROOM = 0.1;

    /** The same where a covariate may call for a record, as heat does. */
    private static final double DRIVEN_HEADROOM = 0.5;

    /** By how many usual changes from one curve to the next the limits widen at each step. */
    private static final double DRIFT = 2;

    /** A series that is never negative keeps this share of each point's least value, at each step. */
    private static final double KEPT = 0.5;

    private final ValueScaler seen;
    private final double headroom;
    private final double drift;
    private final double[] least;

    /** Takes the range of the training curves, and whether any covariate is known ahead. */
    public ForecastLimits(Curves history, ValueScaler training, boolean driven) {
        double[][] latest = history.skip(Math.max(0, history.size() - LATEST)).toArray();
        double[][] rows = Arrays.copyOf(latest, latest.length + 1);
        rows[latest.length] = new double[] {training.origin(), training.origin() + training.unit()};
        seen = ValueScaler.linear(rows);
        headroom = (driven ? DRIVEN_HEADROOM : HEADROOM) * seen.unit();
        double[] changes = new double[Math.max(1, latest.length - 1)];
        least = latest[0].clone();
        for (int t = 1; t < latest.length; t++) {
            changes[t - 1] = Math.sqrt(Vectors.squaredDistance(latest[t], latest[t - 1]) / least.length);
            double[] curve = latest[t];
            Arrays.setAll(least, j -> Math.min(least[j], curve[j]));
        }
        drift = DRIFT * Vectors.median(changes);
    }

    /** Returns a forecast of a step, counted from 1, within the limits. */
    public double[] apply(double[] forecast, int step) {
        double margin = headroom + step * drift;
        double kept = Math.pow(KEPT, step);
        double[] limited = new double[forecast.length];
        Arrays.setAll(limited, j -> {
            double floor = seen.origin() >= 0 && least[j] > 0 ? kept * least[j] : seen.origin() - margin;
            return Math.max(floor, Math.min(seen.origin() + seen.unit() + margin, forecast[j]));
        });
        return limited;
    }
}
