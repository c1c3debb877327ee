package org.curvecast.experiments;

import java.util.Arrays;
import org.curvecast.numerics.LeastSquares;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.SymmetricEigen;
import org.curvecast.numerics.Vectors;

/**
 * Estimates a seasonal operator from uncentred curves with the two slips of Rsfar 0.0.1, the package of Zamani and others.
 * They explain the paper's figures for more than one component. Each result maps a curve, as a column, to its forecast.
 */
final class RsfarEstimates {
    private final double[][] curves;
    private final int period;
    private final double[][] axes;

    RsfarEstimates(double[][] curves, int period, int most) {
        this.curves = curves;
        this.period = period;
        this.axes = SymmetricEigen.of(Matrices.gram(curves)).vectors(most);
    }

    /** Returns the transpose of the estimate by moments. */
    double[][] transposedMoments(int k) {
        double[][] scores = scores(k);
        int pairs = curves.length - period;
        double[][] images =
                Matrices.crossProduct(Arrays.copyOf(scores, pairs), Arrays.copyOfRange(curves, period, curves.length));
        double[][] squares = Matrices.gram(scores);
        Arrays.setAll(images, j -> Vectors.times(images[j], curves.length / (pairs * squares[j][j])));
        return Matrices.crossProduct(Arrays.copyOf(axes, k), images);
    }

    /** Returns least squares with the responses stacked component by component, and the regressors curve by curve. */
    double[][] misalignedLeastSquares(int k) {
        double[][] scores = scores(k);
        double[][] responses = new double[curves.length - period][k];
        for (int i = 0; i < responses.length * k; i++) {
            responses[i / k][i % k] = scores[period + i % responses.length][i / responses.length];
        }
        double[][] slopes = LeastSquares.solve(Arrays.copyOf(scores, responses.length), responses);
        double[][] kept = Arrays.copyOf(axes, k);
        return Matrices.crossProduct(kept, Matrices.crossProduct(slopes, kept));
    }

    private double[][] scores(int k) {
        return Matrices.multiply(curves, Matrices.transpose(Arrays.copyOf(axes, k)));
    }
}
