package org.curvecast.diagnostics;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** Gives the cumulative sums and the long-run covariance of curves, on which the tests of stationarity and of a break rest. */
final class CurveSums {
    private static final double ROUNDING = 1e-12;

    private CurveSums() {}

    /** Returns the curves from one index to before another, less their mean. */
    static double[][] centred(double[][] rows, int from, int to) {
        double[] mean = new double[rows[0].length];
        for (int t = from; t < to; t++) {
            for (int j = 0; j < mean.length; j++) {
                mean[j] += rows[t][j] / (to - from);
            }
        }
        double[][] centred = new double[to - from][mean.length];
        for (int t = from; t < to; t++) {
            for (int j = 0; j < mean.length; j++) {
                centred[t - from][j] = rows[t][j] - mean[j];
            }
        }
        return centred;
    }

    /** Returns the squared norm of the sum of the first k centred curves over n, for each k from 1. */
    static double[] cusum(double[][] rows) {
        double[] sum = new double[rows[0].length];
        double[] norms = new double[rows.length];
        double[][] centred = centred(rows, 0, rows.length);
        for (int t = 0; t < rows.length; t++) {
            for (int j = 0; j < sum.length; j++) {
                sum[j] += centred[t][j];
                norms[t] += sum[j] * sum[j] / rows.length;
            }
        }
        return norms;
    }

    /** Returns the positive eigenvalues of the long-run covariance of centred curves, largest first, for weights by lag from 0. */
    static double[] longRunEigenvalues(double[][] centred, double[] weights) {
        int n = centred.length;
        int points = centred[0].length;
        double[][] covariance = new double[points][points];
        for (int t = 0; t < n; t++) {
            double[] around = new double[points];
            for (int s = Math.max(0, t - weights.length + 1); s < Math.min(n, t + weights.length); s++) {
                for (int j = 0; j < points; j++) {
                    around[j] += weights[Math.abs(s - t)] * centred[s][j] / n;
                }
            }
            for (int i = 0; i < points; i++) {
                for (int j = 0; j <= i; j++) {
                    covariance[i][j] += centred[t][i] * around[j];
                    covariance[j][i] = covariance[i][j];
                }
            }
        }
        return positiveEigenvalues(new Array2DRowRealMatrix(covariance, false));
    }

    /**
     * The library's eigendecomposition may not converge on curves of low rank. Raised by its norm, a symmetric matrix has
     * no negative eigenvalue, so its singular values serve.
     */
    private static double[] positiveEigenvalues(RealMatrix symmetric) {
        double shift = symmetric.getNorm();
        for (int i = 0; i < symmetric.getRowDimension(); i++) {
            symmetric.addToEntry(i, i, shift);
        }
        return Arrays.stream(new SingularValueDecomposition(symmetric).getSingularValues())
                .map(value -> value - shift)
                .filter(value -> value > ROUNDING * shift)
                .toArray();
    }
}
