package org.curvecast.plugins.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.curvecast.api.Curves;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.HolidayWeights;
import org.curvecast.numerics.Vectors;

/** Expands one covariate's curves into hinge functions on the series' grid. Each is worked out once, on one thread. */
final class CovariateFeatures {
    /** The memory of the smoothed covariate, as a share of a curve. */
    private static final double MEMORY = 0.2;

    private final CovariateHinges hinges;
    private final Curves curves;
    private final Timeline timeline;
    private final int points;
    private final int lag;
    private final Map<Integer, double[][]> plain = new HashMap<>();
    private final Map<Integer, double[][]> smoothed = new HashMap<>();
    private final Map<Integer, double[]> means = new HashMap<>();

    /** Takes a lag of 0 if the covariate is known for the curve to be forecast, and 1 if only its past is. */
    CovariateFeatures(CovariateHinges hinges, Curves curves, Timeline timeline, int points, int lag) {
        this.timeline = timeline;
        this.hinges = hinges;
        this.curves = curves;
        this.points = points;
        this.lag = lag;
    }

    String name() {
        return hinges.name();
    }

    boolean isMinor() {
        return hinges.minor();
    }

    boolean isIndicator() {
        return hinges.isIndicator();
    }

    boolean isKnownAhead() {
        return lag == 0;
    }

    /** Returns {@code [hinge][point]} at curve t. */
    double[][] at(int t) {
        return plain.computeIfAbsent(Math.max(0, t), i -> {
            double[] own = curves.curve(i);
            double[] nearest = new double[points];
            Arrays.setAll(nearest, j -> own[(int) ((j + 0.5) * own.length / points)]);
            return hinges.expand(
                    Vectors.times(hinges.scale().apply(nearest), HolidayWeights.at(hinges.weights(), timeline, i)));
        });
    }

    /** Returns the hinges of the covariate's moving average, which stands for a slow response such as a building's. */
    double[][] smoothedAt(int t) {
        return smoothed.computeIfAbsent(t, i -> {
            double rate = 1 / (1 + MEMORY * points);
            double[] before = at(i - 1)[0];
            double average = before[0];
            for (double value : before) {
                average += rate * (value - average);
            }
            double[] curve = at(i)[0].clone();
            for (int j = 0; j < points; j++) {
                average += rate * (curve[j] - average);
                curve[j] = average;
            }
            return hinges.expand(curve);
        });
    }

    /** Returns each hinge's mean over {@code count} curves, {@code gap} apart, of which the latest is t. */
    double[] mean(int t, int count, int gap) {
        double[] mean = new double[hinges.knots().size() + 1];
        for (int k = 0; k < count; k++) {
            double[] one = means.computeIfAbsent(
                    t - k * gap,
                    i -> Arrays.stream(at(i)).mapToDouble(Vectors::mean).toArray());
            Vectors.add(mean, 1.0 / count, one);
        }
        return mean;
    }
}
