package org.curvecast.plugins.sfar;

import java.util.Arrays;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.NestedRegression;

/** Least squares of the scores s_t on s_(t-S) to s_(t-PS), with no intercept. */
final class ScoreLeastSquares extends ScoreRegression {
    ScoreLeastSquares(Series series) {
        super(series);
    }

    @Override
    boolean needsSpareCurves() {
        return true;
    }

    @Override
    double[][] images(double[][] eigenfunctions) {
        return Matrices.multiply(solve(eigenfunctions).coefficients(), eigenfunctions);
    }

    @Override
    public double[] errors(Stretch stretch, int most) {
        double[][] eigenfunctions = series.eigenfunctions(most);
        double[][] actual = Series.scores(stretch.actual(), eigenfunctions);
        double[][] kept = nestedErrors(solve(eigenfunctions), stretch, eigenfunctions, actual);
        double[] squares = Series.meanSquares(actual);
        double[] errors = new double[most];
        double leftOut = Series.meanSquare(stretch.actual());
        for (int k = 0; k < most; k++) {
            leftOut -= squares[k];
            errors[k] = leftOut + Arrays.stream(kept[k], 0, k + 1).sum();
        }
        return errors;
    }

    private NestedRegression solve(double[][] eigenfunctions) {
        double[][] scores = Series.scores(series.rows(), eigenfunctions);
        return leastSquares(scores, scores);
    }
}
