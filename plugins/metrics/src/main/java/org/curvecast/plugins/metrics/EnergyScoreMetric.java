package org.curvecast.plugins.metrics;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.curvecast.api.Loss;

/**
 * Computes the energy score E||X - a|| - E||X - X'|| / 2 of whole paths, in the Euclidean norm over the observed points
 * (Gneiting and Raftery). For m paths of T points it costs O(m^2 T).
 */
final class EnergyScoreMetric extends PathMetric {
    @Override
    public String name() {
        return "energy-score";
    }

    @Override
    public String summary() {
        return "The energy score of whole paths, which also sees how their points move together.";
    }

    @Override
    Loss lossOf(double[][] errors, int count) {
        double[] squares = new double[count];
        double toActual = sumOfDistances(errors, count, row -> 0, squares);
        double betweenPaths = 0;
        for (int i = 1; i < count; i++) {
            int path = i;
            betweenPaths += sumOfDistances(errors, i, row -> row[path], squares);
        }
        return errors.length == 0 ? Loss.of(0, 0) : Loss.of((toActual - betweenPaths / count) / count);
    }

    /** Returns the sum of the distances from the first so many paths to one curve. */
    private static double sumOfDistances(
            double[][] errors, int count, ToDoubleFunction<double[]> curve, double[] squares) {
        Arrays.fill(squares, 0, count, 0);
        for (double[] row : errors) {
            double own = curve.applyAsDouble(row);
            for (int i = 0; i < count; i++) {
                squares[i] += (row[i] - own) * (row[i] - own);
            }
        }
        double sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Math.sqrt(squares[i]);
        }
        return sum;
    }
}
