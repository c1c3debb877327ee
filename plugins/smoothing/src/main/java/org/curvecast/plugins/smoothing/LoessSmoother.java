package org.curvecast.plugins.smoothing;

import java.util.ArrayList;
import java.util.List;
import org.curvecast.numerics.Vectors;

/**
 * Smooths evenly spaced values by local regression with tricube weights, fitted at every tenth of its span and
 * interpolated in between. The weights depend on the length alone, so they are computed once, and are shared away from
 * the ends.
 */
final class LoessSmoother {
    /** A fit at one place: a weighted sum of the values from {@code left} on. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and a copy would cost more than the fit.
    record Fit(int place, int left, double[] weights) {
        double of(double[] values) {
            // Four sums, since each addition has to wait for the one before.
            double a = 0, b = 0, c = 0, d = 0;
            int k = 0;
            for (; k + 3 < weights.length; k += 4) {
                a += weights[k] * values[left + k];
                b += weights[k + 1] * values[left + k + 1];
                c += weights[k + 2] * values[left + k + 2];
                d += weights[k + 3] * values[left + k + 3];
            }
            for (; k < weights.length; k++) {
                a += weights[k] * values[left + k];
            }
            return (a + b) + (c + d);
        }

        /** Fits whole rows at once. */
        double[] of(double[][] rows) {
            double[] sum = new double[rows[0].length];
            for (int k = 0; k < weights.length; k++) {
                Vectors.add(sum, weights[k], rows[left + k]);
            }
            return sum;
        }
    }

    private final int length;
    private final int span;
    private final boolean linear;
    private final List<Fit> knots = new ArrayList<>();

    /** Prepares to smooth at least 2 values over an odd span, with local lines or local constants. */
    LoessSmoother(int length, int span, boolean linear) {
        this.length = length;
        this.span = span;
        this.linear = linear;
        int half = span / 2;
        int jump = Math.min((span + 9) / 10, length - 1);
        double[] inner = span < length ? fit(half, 0).weights() : new double[0];
        int left = 0;
        for (int place = 0; place < length; place += jump) {
            left = Math.max(0, Math.min(place - half, length - span));
            knots.add(span < length && left == place - half ? new Fit(place, left, inner) : fit(place, left));
        }
        if ((length - 1) % jump != 0) {
            knots.add(fit(length - 1, left));
        }
    }

    /** Returns the fits from one place before the first value to one place after the last. */
    List<Fit> extended() {
        List<Fit> fits = new ArrayList<>(knots);
        fits.add(0, fit(-1, 0));
        fits.add(fit(length, Math.max(0, length - span)));
        return fits;
    }

    private Fit fit(int place, int left) {
        double[] weights = new double[Math.min(span, length)];
        int beyond = Math.max(0, span - length) / 2;
        double reach = Math.max(place - left, left + weights.length - 1 - place) + beyond;
        double sum = 0;
        double moment = 0;
        for (int k = 0; k < weights.length; k++) {
            double distance = Math.abs(left + k - place) / reach;
            double cube = distance <= 0.001 ? 1 : 1 - distance * distance * distance;
            weights[k] = distance <= 0.999 ? cube * cube * cube : 0;
            sum += weights[k];
            moment += weights[k] * k;
        }
        double centre = moment / sum;
        double spread = 0;
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= sum;
            spread += weights[k] * (k - centre) * (k - centre);
        }
        if (linear && Math.sqrt(spread) > 0.001 * (length - 1)) {
            double tilt = (place - left - centre) / spread;
            for (int k = 0; k < weights.length; k++) {
                weights[k] *= 1 + tilt * (k - centre);
            }
        }
        return new Fit(place, left, weights);
    }

    /** Returns the first {@code length} values, smoothed. */
    double[] smooth(double[] values) {
        double[] smooth = new double[length];
        int from = 0;
        for (Fit knot : knots) {
            int to = knot.place();
            smooth[to] = knot.of(values);
            double slope = (smooth[to] - smooth[from]) / Math.max(1, to - from);
            double value = smooth[from];
            for (int t = from + 1; t < to; t++) {
                value += slope;
                smooth[t] = value;
            }
            from = to;
        }
        return smooth;
    }
}
