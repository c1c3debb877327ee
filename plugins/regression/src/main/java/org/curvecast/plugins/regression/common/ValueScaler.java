package org.curvecast.plugins.regression.common;

import java.util.Arrays;
import java.util.List;
import org.curvecast.api.State;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.Vectors;

/**
 * Maps values to a linear, logarithmic or asinh scale that is free of the data's units, and back.
 *
 * @param origin the value that becomes 0, before any logarithm
 * @param unit the distance that becomes 1
 * @param kind what is then applied
 */
public record ValueScaler(double origin, double unit, Kind kind) {
    /** Saved states hold the ordinal. */
    public enum Kind {
        /** Only moves and scales. */
        LINEAR,
        /** Makes effects multiply. */
        LOG,
        /** Is linear near the origin and logarithmic far from it, which tames spikes of either sign. */
        ASINH
    }

    /** The kinds by their numbers in a saved state. */
    private static final List<Kind> KINDS = List.of(Kind.LINEAR, Kind.LOG, Kind.ASINH);

    /** The robust scale is that of at most so many of the latest curves. */
    private static final int LATEST = 364;

    /** How many robust standard deviations from the median asinh starts to bend. */
    private static final double BEND = 1.5;

    /** Values are raised until the least is this share of the mean, or the logarithm would magnify noise near zero. */
    private static final double FLOOR = 0.5;

    /** Returns the scale on which the values run from 0 to 1. */
    public static ValueScaler linear(double[][] rows) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (double[] row : rows) {
            for (double value : row) {
                least = value < least ? value : least;
                most = value > most ? value : most;
            }
        }
        return new ValueScaler(least, most > least ? most - least : 1, Kind.LINEAR);
    }

    /** Returns a logarithmic scale, or the robust one if a value is negative or none is positive. */
    public static ValueScaler logarithmic(double[][] rows) {
        ValueScaler linear = linear(rows);
        double mean = Arrays.stream(rows).mapToDouble(Vectors::mean).average().orElse(0);
        return linear.origin < 0 || mean <= 0
                ? robust(rows)
                : new ValueScaler(Math.min(0, linear.origin - FLOOR * mean), mean, Kind.LOG);
    }

    /** Returns asinh about the median, in units of the median absolute deviation; linear if most values are equal. */
    private static ValueScaler robust(double[][] rows) {
        double[] values = Matrices.join(Arrays.copyOfRange(rows, Math.max(0, rows.length - LATEST), rows.length));
        double[] sample = new double[Math.min(values.length, 3000)];
        // The golden ratio's multiples spread evenly over the curves and over their points.
        Arrays.setAll(
                sample,
                i -> values[sample.length == values.length ? i : (int) (i * 0.6180339887498949 % 1 * values.length)]);
        double median = Vectors.median(sample);
        double deviation = 1.4826
                * Vectors.median(Arrays.stream(sample)
                        .map(value -> Math.abs(value - median))
                        .toArray());
        ValueScaler linear = linear(rows);
        return deviation > 1e-6 * linear.unit ? new ValueScaler(median, BEND * deviation, Kind.ASINH) : linear;
    }

    /** Returns a curve on this scale. */
    public double[] apply(double[] curve) {
        double[] scaled = new double[curve.length];
        for (int j = 0; j < scaled.length; j++) {
            double value = (curve[j] - origin) / unit;
            scaled[j] = switch (kind) {
                case LINEAR -> value;
                case LOG -> Math.log(Math.max(value, FLOOR / 100));
                case ASINH -> Math.copySign(Math.log(Math.abs(value) + Math.sqrt(value * value + 1)), value);
            };
        }
        return scaled;
    }

    /** Returns a curve in the data's units. */
    public double[] invert(double[] scaled) {
        double[] curve = new double[scaled.length];
        for (int j = 0; j < curve.length; j++) {
            curve[j] = origin
                    + unit
                            * switch (kind) {
                                case LINEAR -> scaled[j];
                                case LOG -> Math.exp(Math.min(scaled[j], 50));
                                case ASINH -> Math.sinh(Math.max(-50, Math.min(scaled[j], 50)));
                            };
        }
        return curve;
    }

    /** Returns what a saved model keeps of the scale. */
    public State state() {
        return State.empty().with("origin", origin).with("unit", unit).with("logarithmic", KINDS.indexOf(kind));
    }

    /** Rebuilds a scale from its state. */
    public static ValueScaler restore(State state) {
        return new ValueScaler(state.number("origin"), state.number("unit"), KINDS.get(state.integer("logarithmic")));
    }
}
