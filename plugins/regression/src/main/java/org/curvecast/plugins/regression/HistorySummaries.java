package org.curvecast.plugins.regression;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.numerics.Vectors;
import org.curvecast.plugins.regression.common.ValueScaler;

/**
 * Computes the levels, typical curves and anomalies of a history, from which features are made. Each is worked out
 * once, on one thread.
 */
final class HistorySummaries {
    private static final int CYCLES = 5;

    private final List<double[]> curves;
    private final ValueScaler scale;
    private final int period;
    private final Map<Integer, double[]> scaled = new HashMap<>();
    private final Map<Integer, double[]> typical = new HashMap<>();
    private final Map<Integer, Double> levels = new HashMap<>();
    private final Map<Integer, Double> typicalLevels = new HashMap<>();
    private final Map<Integer, Double> work = new HashMap<>();

    /** Takes curves in the data's units. The caller may append forecasts to them. */
    HistorySummaries(List<double[]> curves, ValueScaler scale, int period) {
        this.curves = curves;
        this.scale = scale;
        this.period = period;
    }

    int period() {
        return period;
    }

    /** Returns a curve. One from before the start is stood in for by the first. */
    double[] curve(int t) {
        return scaled.computeIfAbsent(Math.max(0, t), i -> scale.apply(curves.get(i)));
    }

    double level(int t) {
        return levels.computeIfAbsent(t, i -> Vectors.mean(curve(i)));
    }

    /** Returns the mean level of the {@code count} curves before t. */
    double levelBefore(int t, int count) {
        int from = Math.max(0, t - count);
        double sum = 0;
        for (int i = from; i < t; i++) {
            sum += level(i);
        }
        return t > from ? sum / (t - from) : level(0);
    }

    /** Returns the curve one period before t, or failing that the one just before. */
    double[] periodBefore(int t) {
        return curve(t >= period ? t - period : t - 1);
    }

    /** Returns the mean of the last curves of t's season, less the highest and lowest value at each point. */
    double[] typical(int t) {
        return typical.computeIfAbsent(t, this::trimmedMean);
    }

    double typicalLevel(int t) {
        return typicalLevels.computeIfAbsent(t, i -> Vectors.mean(typical(i)));
    }

    double[] anomaly(int t) {
        return Vectors.minus(curve(t), t < period ? curve(t) : typical(t));
    }

    private double[] trimmedMean(int t) {
        int count = Math.min(CYCLES, t / period);
        double[] sum = periodBefore(t).clone();
        double[] least = sum.clone();
        double[] most = sum.clone();
        for (int k = 2; k <= count; k++) {
            double[] curve = curve(t - k * period);
            for (int j = 0; j < sum.length; j++) {
                sum[j] += curve[j];
                least[j] = Math.min(least[j], curve[j]);
                most[j] = Math.max(most[j], curve[j]);
            }
        }
        if (count < 3) {
            return Vectors.times(sum, 1.0 / Math.max(1, count));
        }
        Vectors.add(sum, -1, least);
        Vectors.add(sum, -1, most);
        return Vectors.times(sum, 1.0 / (count - 2));
    }

    /** Returns the typical curve of the season that is lowest in the period up to t, such as Sunday. */
    double[] rest(int t) {
        int lowest = t;
        for (int i = t - 1; i > t - period && i >= 0; i--) {
            lowest = typicalLevel(i) < typicalLevel(lowest) ? i : lowest;
        }
        return typical(lowest);
    }

    /** Returns how far the typical level at t is above that of {@link #rest}: what a holiday would take away. */
    double work(int t) {
        return work.computeIfAbsent(t, i -> typicalLevel(i) - Vectors.mean(rest(i)));
    }
}
