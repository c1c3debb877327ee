package org.curvecast.data;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The natural cubic spline through the values of days 0, 1, 2 and so on, of which those that are NaN are left out.
 * Beside a spike a spline overshoots. Where that would take values that are never negative to zero or below, a straight
 * line stands in, so that a logarithm or a root that suits the data suits the stretched data too.
 *
 * <p>The tests hold it equal to the spline of Commons Math. That jar is no module, so every command would pay for a scan
 * of it at start-up.
 */
final class DaySpline {
    private final double[] days;
    private final double[] values;
    private final boolean neverNegative;

    /** The second derivative on each day. */
    private final double[] bends;

    DaySpline(double[] byDay) {
        days = IntStream.range(0, byDay.length)
                .filter(day -> !Double.isNaN(byDay[day]))
                .asDoubleStream()
                .toArray();
        values = Arrays.stream(days).map(day -> byDay[(int) day]).toArray();
        neverNegative = Arrays.stream(values).allMatch(value -> value >= 0);
        bends = bends(days, values);
    }

    /** Solves the tridiagonal equations that make the slope continuous, with no bend at either end. */
    private static double[] bends(double[] x, double[] y) {
        double[] bends = new double[x.length];
        double[] upper = new double[x.length];
        for (int i = 1; i < x.length - 1; i++) {
            double before = x[i] - x[i - 1];
            double after = x[i + 1] - x[i];
            double turn = (y[i + 1] - y[i]) / after - (y[i] - y[i - 1]) / before;
            double pivot = 2 * (before + after) - before * upper[i - 1];
            upper[i] = after / pivot;
            bends[i] = (6 * turn - before * bends[i - 1]) / pivot;
        }
        for (int i = x.length - 2; i > 0; i--) {
            bends[i] -= upper[i] * bends[i + 1];
        }
        return bends;
    }

    /** Returns whether the spline joins two days or more, and the last of them lies before a position. */
    boolean endsBefore(double at) {
        return days.length > 1 && days[days.length - 1] < at;
    }

    /** Returns the value at a position: beyond the ends, that of the nearest day; NaN if no day has one. */
    double value(double at) {
        if (days.length == 0) {
            return Double.NaN;
        }
        int found = Arrays.binarySearch(days, at);
        int right = found < 0 ? -found - 1 : found;
        if (found >= 0 || right == 0 || right == days.length) {
            return values[Math.min(right, days.length - 1)];
        }
        int left = right - 1;
        double width = days[right] - days[left];
        double share = (at - days[left]) / width;
        double straight = values[left] + share * (values[right] - values[left]);
        double bend = (2 - share) * bends[left] + (1 + share) * bends[right];
        double curved = straight - width * width * share * (1 - share) * bend / 6;
        return neverNegative && curved <= 0 ? straight : curved;
    }
}
