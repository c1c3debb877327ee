package org.curvecast.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.curvecast.api.State;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.SymmetricEigen;
import org.curvecast.numerics.Vectors;

/**
 * Adds up the rows (X_t, W_(t+1)) of a sample of {@code arbx-besov} on its sines, and fits ARBX from the sums.
 *
 * <p>Sampling on a grid and expanding in wavelets are linear, so the same sums give the fit of {@code arbx} on every grid,
 * at a cost that does not depend on the grid. A test holds the two equal.
 */
final class ArbxMoments {
    /** An eigenvalue below this share of the largest is rounding error. */
    private static final double NEGLIGIBLE = 1e-12;

    private static final int CHUNK = 2000;

    private final List<double[][]> variables = new ArrayList<>();
    private final int width;
    private final double[] sum;
    private final double[][] squares;
    private final double[][] lagged;
    private int rows;

    ArbxMoments(State truth) {
        variables.add(truth.matrix("coefficients"));
        truth.states("covariates").forEach(covariate -> variables.add(covariate.matrix("coefficients")));
        width = row(0).length;
        sum = new double[width];
        squares = new double[width][width];
        lagged = new double[width][width];
    }

    double[] row(int t) {
        double[][] blocks = new double[variables.size()][];
        Arrays.setAll(blocks, v -> variables.get(v)[v == 0 ? t : t + 1]);
        return Matrices.join(blocks);
    }

    /** Takes in the curves up to the n-th. The sizes must rise from call to call. */
    void extendTo(int n) {
        while (rows < n - 1) {
            int end = Math.min(n - 1, rows + CHUNK);
            double[][] linked = IntStream.range(Math.max(0, rows - 1), end)
                    .mapToObj(this::row)
                    .toArray(double[][]::new);
            double[][] later = Arrays.copyOfRange(linked, 1, linked.length);
            double[][] added = rows == 0 ? linked : later;
            double[][] gram = Matrices.gram(added);
            double[][] cross = Matrices.crossProduct(Arrays.copyOf(linked, later.length), later);
            for (int i = 0; i < width; i++) {
                Vectors.add(squares[i], 1, gram[i]);
                Vectors.add(lagged[i], 1, cross[i]);
            }
            Arrays.stream(added).forEach(row -> Vectors.add(sum, 1, row));
            rows = end;
        }
    }

    /** Fits on a grid, and returns for each number of components the map from a row to the forecast of the next. */
    List<UnaryOperator<double[]>> fit(ArbxProcess process, List<Integer> components) {
        double[] mean = Vectors.times(sum, 1.0 / rows);
        double[] earlier = Vectors.times(Vectors.minus(sum, row(rows - 1)), 1.0 / (rows - 1));
        double[] later = Vectors.times(Vectors.minus(sum, row(0)), 1.0 / (rows - 1));
        double[][] covariance = new double[width][];
        double[][] cross = new double[width][];
        for (int i = 0; i < width; i++) {
            covariance[i] = Vectors.times(squares[i], 1.0 / rows);
            Vectors.add(covariance[i], -mean[i], mean);
            cross[i] = Vectors.times(lagged[i], 1.0 / (rows - 1));
            Vectors.add(cross[i], -mean[i], later);
            Vectors.add(cross[i], mean[i] - earlier[i], mean);
        }
        double[][] toBesov = process.toScaledBesov(covariance);
        SymmetricEigen eigen = SymmetricEigen.of(Matrices.multiply(Matrices.multiply(toBesov, covariance), toBesov));
        double[] values = eigen.values();
        int rank = (int) Arrays.stream(values)
                .filter(value -> value > NEGLIGIBLE * values[0])
                .count();
        return components.stream()
                .<UnaryOperator<double[]>>map(count -> {
                    // These give scores of unit variance.
                    double[][] axes = Matrices.multiply(eigen.vectors(Math.min(rank, count)), toBesov);
                    Arrays.setAll(axes, k -> Vectors.times(axes[k], 1 / Math.sqrt(values[k])));
                    double[][] toScores = Matrices.transpose(axes);
                    double[][] transition = Matrices.multiply(Matrices.multiply(axes, cross), toScores);
                    double[][] toNext = Matrices.multiply(transition, Matrices.multiply(axes, covariance));
                    return row -> {
                        double[] next = Matrices.multiply(
                                Matrices.multiply(new double[][] {Vectors.minus(row, mean)}, toScores), toNext)[0];
                        Vectors.add(next, 1, mean);
                        return next;
                    };
                })
                .toList();
    }
}
