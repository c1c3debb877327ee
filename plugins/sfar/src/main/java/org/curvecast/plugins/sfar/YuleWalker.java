package org.curvecast.plugins.sfar;

import java.util.Arrays;
import org.curvecast.numerics.NestedRegression;
import org.curvecast.numerics.NormalEquations;

/** The method of moments. At order 1, phi x is the sum of C_S(v_j) (x . v_j) / l_j, not projected on the v_j. */
final class YuleWalker extends ScoreRegression {
    YuleWalker(Series series) {
        super(series);
    }

    @Override
    boolean needsSpareCurves() {
        return order > 1;
    }

    @Override
    double[][] images(double[][] eigenfunctions) {
        return solve(eigenfunctions).coefficients();
    }

    @Override
    public double[] errors(Stretch stretch, int most) {
        double[][] eigenfunctions = series.eigenfunctions(most);
        return Arrays.stream(nestedErrors(solve(eigenfunctions), stretch, eigenfunctions, stretch.actual()))
                .mapToDouble(points -> Arrays.stream(points).sum())
                .toArray();
    }

    private NestedRegression solve(double[][] eigenfunctions) {
        int size = order * eigenfunctions.length;
        double[] eigenvalues = series.components().eigenvalues();
        double[][] gram = new double[size][size];
        double[][] cross = new double[size][];
        for (int i = 0; i < size; i++) {
            gram[i][i] = eigenvalues[i / order];
        }
        for (int periods = 1; periods <= order; periods++) {
            double[][] images = series.laggedImages(eigenfunctions, periods);
            for (int j = 0; j < images.length; j++) {
                cross[j * order + periods - 1] = images[j];
            }
            if (periods < order) {
                putBlocks(gram, Series.scores(images, eigenfunctions), periods);
            }
        }
        return NormalEquations.of(gram, cross).solve();
    }

    /** Enters the covariance of earlier scores with later ones, for all lags that lie this many periods apart. */
    private void putBlocks(double[][] gram, double[][] covariance, int periods) {
        for (int lag = periods; lag < order; lag++) {
            for (int i = 0; i < covariance.length; i++) {
                for (int j = 0; j < covariance.length; j++) {
                    int earlier = i * order + lag;
                    int later = j * order + lag - periods;
                    gram[earlier][later] = covariance[i][j];
                    gram[later][earlier] = covariance[i][j];
                }
            }
        }
    }
}
