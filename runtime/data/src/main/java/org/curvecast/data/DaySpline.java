package org.curvecast.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.interpolation.SplineInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;
import org.jspecify.annotations.Nullable;

/**
 * The natural cubic spline through the values of days 0, 1, 2 and so on, of which those that are NaN are left out.
 * Beside a spike a spline overshoots. Where that would take values that are never negative to zero or below, a straight
 * line stands in, so that a logarithm or a root that suits the data suits the stretched data too.
 */
final class DaySpline {
    private final double[] days;
    private final double[] values;
    private final boolean neverNegative;
    private final @Nullable PolynomialSplineFunction spline;

    DaySpline(double[] byDay) {
        days = IntStream.range(0, byDay.length)
                .filter(day -> !Double.isNaN(byDay[day]))
                .asDoubleStream()
                .toArray();
        values = Arrays.stream(days).map(day -> byDay[(int) day]).toArray();
        neverNegative = Arrays.stream(values).allMatch(value -> value >= 0);
        spline = days.length < 3 ? null : new SplineInterpolator().interpolate(days, values);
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
        if (spline != null) {
            double value = spline.value(at);
            if (value > 0 || !neverNegative) {
                return value;
            }
        }
        double share = (at - days[right - 1]) / (days[right] - days[right - 1]);
        return values[right - 1] + share * (values[right] - values[right - 1]);
    }
}
