package org.curvecast.plugins.smoothing;

import java.util.Arrays;
import java.util.List;
import org.curvecast.numerics.Vectors;

/**
 * Extracts a season by the seasonal-trend decomposition by loess of Cleveland, Cleveland, McRae and Terpenning, with
 * the defaults of R's {@code stl}: two passes, and local constants for the season. It smooths whole cycles at once,
 * with weights that are computed once.
 */
final class StlDecomposition {
    private final int length;
    private final int period;
    private final List<LoessSmoother.Fit> acrossCycles;
    private final LoessSmoother lowPass;
    private final LoessSmoother trend;

    /** Prepares for series of at least two whole cycles, whose season is smoothed over an odd span of cycles. */
    StlDecomposition(int cycles, int period, int span) {
        this.length = cycles * period;
        this.period = period;
        this.acrossCycles = new LoessSmoother(cycles, span, false).extended();
        this.lowPass = new LoessSmoother(length, period | 1, true);
        this.trend = new LoessSmoother(length, (int) Math.ceil(1.5 * period / (1 - 1.5 / span)) | 1, true);
    }

    boolean suits(int length, int period) {
        return this.length == length && this.period == period;
    }

    double[] season(double[] series) {
        double[] rough = seasonOfDetrended(series);
        return seasonOfDetrended(difference(series, 0, trend.smooth(difference(series, 0, rough))));
    }

    private double[] seasonOfDetrended(double[] series) {
        double[] cycles = smoothCycles(series);
        double[] drift = lowPass.smooth(average(average(average(cycles, period), period), 3));
        return difference(cycles, period, drift);
    }

    /** Smooths each place of the cycle over the cycles, and adds a cycle at either end. */
    private double[] smoothCycles(double[] series) {
        double[][] cycles = new double[length / period][];
        Arrays.setAll(cycles, c -> Arrays.copyOfRange(series, c * period, (c + 1) * period));
        double[] smooth = new double[length + 2 * period];
        double[] before = new double[period];
        int from = 0;
        for (LoessSmoother.Fit fit : acrossCycles) {
            int to = fit.place() + 1;
            double[] cycle = fit.of(cycles);
            System.arraycopy(cycle, 0, smooth, to * period, period);
            for (int between = from + 1; between < to; between++) {
                double[] moved = before.clone();
                Vectors.add(moved, (double) (between - from) / (to - from), Vectors.minus(cycle, before));
                System.arraycopy(moved, 0, smooth, between * period, period);
            }
            before = cycle;
            from = to;
        }
        return smooth;
    }

    private static double[] average(double[] values, int width) {
        double[] means = new double[values.length - width + 1];
        double share = 1.0 / width;
        double sum = Vectors.sum(values, 0, width);
        means[0] = sum * share;
        for (int t = 1; t < means.length; t++) {
            sum += values[t + width - 1] - values[t - 1];
            means[t] = sum * share;
        }
        return means;
    }

    private static double[] difference(double[] values, int from, double[] less) {
        double[] difference = Arrays.copyOfRange(values, from, from + less.length);
        Vectors.add(difference, -1, less);
        return difference;
    }
}
