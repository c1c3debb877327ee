package org.curvecast.plugins.regression;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.numerics.Vectors;
import org.curvecast.plugins.regression.common.ValueScaler;

/**
 * Finds the past curves most like the last one, and averages the curves that followed them. A curve is scaled and
 * outlined only when it is needed, since a forecast looks at two seasons alone.
 */
final class SimilarCurves {
    private static final int BINS = 12;

    private final Curves history;
    private final ValueScaler scale;
    private final double[][] curves;
    private final boolean[] missing;
    private final int period;
    private final double[][] outlines;
    private final double[] levels;

    /** Takes scaled curves, with room at the end for forecasts, which {@link #set} fills. */
    SimilarCurves(Curves history, ValueScaler scale, int period, int room) {
        int size = history.size() + room;
        this.history = history;
        this.scale = scale;
        this.curves = new double[size][];
        this.missing = new boolean[size];
        this.period = period;
        this.outlines = new double[size][];
        this.levels = new double[size];
        for (int t = 0; t < history.size(); t++) {
            missing[t] = history.isMissing(t);
        }
    }

    void set(int t, double[] curve) {
        curves[t] = curve;
        double[] outline = Vectors.bins(curve, BINS);
        // The end of a curve says the most about the next.
        double sum = 0;
        double total = 0;
        for (int b = 0; b < outline.length; b++) {
            sum += (b + 1) * (b + 1) * outline[b];
            total += (b + 1) * (b + 1);
        }
        levels[t] = sum / total;
        outlines[t] = outline;
    }

    double[] curve(int t) {
        if (curves[t] == null) {
            set(t, scale.apply(history.curve(t)));
        }
        return curves[t];
    }

    private double[] outline(int t) {
        curve(t);
        return outlines[t];
    }

    private double level(int t) {
        curve(t);
        return levels[t];
    }

    /** Returns the curves from 1 to {@code end} that can stand for curve t, best those of its season. */
    int[] candidates(int t, int end) {
        int[] seen = IntStream.range(1, end)
                .filter(i -> i != t && !missing[i] && !missing[i - 1])
                .toArray();
        int[] same = Arrays.stream(seen).filter(i -> (t - i) % period == 0).toArray();
        return same.length > 0 ? same : seen;
    }

    /** Returns how far the curve before each candidate is from the curve before t, over the mean of those distances. */
    double[] distances(int t, int[] candidates, double carry) {
        double[] last = outline(t - 1);
        double[] distances = new double[candidates.length];
        for (int c = 0; c < distances.length; c++) {
            int before = candidates[c] - 1;
            double[] outline = outline(before);
            double shift = carry * (level(t - 1) - level(before));
            for (int b = 0; b < last.length; b++) {
                double gap = last[b] - outline[b] - shift;
                distances[c] += (b + 1) * gap * gap;
            }
        }
        return Vectors.times(distances, 1 / (Vectors.mean(distances) + 1e-18));
    }

    /** Returns the Gaussian-weighted mean of the candidates, each moved by a share of the change of level since. */
    double[] average(int t, int[] candidates, double[] distances, double bandwidth, double carry) {
        double[] weights = weights(distances, bandwidth);
        double[] sum = new double[history.grid().size()];
        double total = 0;
        double level = 0;
        for (int c = 0; c < candidates.length; c++) {
            double weight = weights[c];
            if (weight > 0) {
                Vectors.add(sum, weight, curve(candidates[c]));
                level += weight * level(candidates[c] - 1);
                total += weight;
            }
        }
        return Vectors.plus(Vectors.times(sum, 1 / total), carry * (level(t - 1) - level / total));
    }

    /** Returns the Gaussian weight of each distance, which is 1 for the least and 0 where it is negligible. */
    static double[] weights(double[] distances, double bandwidth) {
        double nearest = Arrays.stream(distances).min().orElseThrow();
        double[] weights = new double[distances.length];
        for (int c = 0; c < weights.length; c++) {
            double exponent = (distances[c] - nearest) / (2 * bandwidth * bandwidth);
            weights[c] = exponent < 12 ? Math.exp(-exponent) : 0;
        }
        return weights;
    }
}
