package org.curvecast.experiments;

import static org.curvecast.numerics.Matrices.crossProduct;
import static org.curvecast.numerics.Matrices.multiply;
import static org.curvecast.numerics.Matrices.transpose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.curvecast.api.State;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.SymmetricEigen;

/**
 * The true law of the row (X_t, W_(t+1)) in a sample of {@code arbx-besov}. The source states it on sines, and the
 * paper's norms are those of the wavelet coefficients up to level {@link #FINEST}.
 */
final class ArbxProcess {
    static final int FINEST = 6;

    private static final int COARSEST = 2;
    private static final double BETA = 0.6;
    /** Each doubles the powers of the operator that are summed. Its 64th is far below rounding error. */
    private static final int DOUBLINGS = 6;

    private final List<double[][]> coefficients;
    private final double[][] basis;
    private final double[][] basisWavelets;
    private final double[][] operator;
    private final double[][] toWavelets;
    private final double[] weights;
    private final SymmetricEigen spectrum;

    ArbxProcess(State truth) {
        List<State> variables = new ArrayList<>(List.of(truth));
        variables.addAll(truth.states("covariates"));
        coefficients = matrices(variables, "coefficients");
        basis = truth.matrix("basis");
        basisWavelets = Arrays.stream(truth.matrix("basis-wavelets"))
                .map(row -> Arrays.copyOf(row, Math.min(row.length, 2 << FINEST)))
                .toArray(double[][]::new);
        operator = blockDiagonal(matrices(variables, "operator"));
        for (int v = 1; v < variables.size(); v++) {
            place(variables.get(v).matrix("effect"), operator, 0, v);
        }
        toWavelets = blockDiagonal(Collections.nCopies(variables.size(), basisWavelets));
        weights = new double[toWavelets[0].length];
        Arrays.setAll(weights, i -> Math.pow(2, -BETA * level(i % basisWavelets[0].length)));
        double[][] covariance = stationary(operator, blockDiagonal(matrices(variables, "noise-covariance")));
        double[][] toBesov = scaled(toWavelets, weights, 1);
        spectrum = SymmetricEigen.of(crossProduct(toBesov, multiply(covariance, toBesov)));
    }

    /** Returns the eigenvalues of the covariance in B^(-beta)_(2,2), the largest first. */
    double[] eigenvalues() {
        return spectrum.values();
    }

    /** Returns the true operator's forecast of curve t. */
    double[] forecast(int t) {
        double[][] row = new double[coefficients.size()][];
        Arrays.setAll(row, v -> coefficients.get(v)[v == 0 ? t - 1 : t]);
        double[][] next =
                multiply(Arrays.copyOf(operator, basis.length), transpose(new double[][] {Matrices.join(row)}));
        return crossProduct(next, basis)[0];
    }

    /** Returns the largest Besov norm among the sample's curves, which stands for the bound's M. */
    double largestNorm() {
        return Arrays.stream(multiply(coefficients.get(0), basisWavelets))
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    /**
     * Returns the norm of Assumption A3: that of the operator less its projection on k eigenfunctions. As the Besov norm
     * is the largest coefficient, this is the largest absolute row sum. The grid must keep the sines orthogonal.
     */
    double remainder(int k) {
        double squaredLength = Arrays.stream(basisWavelets[0]).map(c -> c * c).sum();
        double[][] rest = crossProduct(toWavelets, multiply(operator, toWavelets));
        if (k > 0) {
            double[][] axes = spectrum.vectors(k);
            add(rest, -1, crossProduct(scaled(axes, weights, -1), multiply(scaled(axes, weights, 1), rest)));
        }
        return Arrays.stream(rest)
                        .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                        .max()
                        .orElseThrow()
                / squaredLength;
    }

    /** Solves C = A C A' + noise. */
    private static double[][] stationary(double[][] operator, double[][] noise) {
        double[][] power = operator;
        for (int i = 0; i < DOUBLINGS; i++) {
            add(noise, 1, multiply(multiply(power, noise), transpose(power)));
            power = multiply(power, power);
        }
        return noise;
    }

    private static int level(int index) {
        return Math.max(COARSEST, Integer.SIZE - 1 - Integer.numberOfLeadingZeros(index));
    }

    private static List<double[][]> matrices(List<State> variables, String key) {
        return variables.stream().map(variable -> variable.matrix(key)).toList();
    }

    private static double[][] blockDiagonal(List<double[][]> blocks) {
        double[][] first = blocks.get(0);
        double[][] whole = new double[blocks.size() * first.length][blocks.size() * first[0].length];
        for (int v = 0; v < blocks.size(); v++) {
            place(blocks.get(v), whole, v, v);
        }
        return whole;
    }

    private static void place(double[][] block, double[][] whole, int down, int across) {
        for (int i = 0; i < block.length; i++) {
            System.arraycopy(block[i], 0, whole[down * block.length + i], across * block[i].length, block[i].length);
        }
    }

    /** Returns a matrix with each column multiplied by a power of its factor. */
    private static double[][] scaled(double[][] matrix, double[] factors, int power) {
        double[][] scaled = new double[matrix.length][factors.length];
        for (int i = 0; i < matrix.length; i++) {
            double[] row = matrix[i];
            Arrays.setAll(scaled[i], j -> row[j] * Math.pow(factors[j], power));
        }
        return scaled;
    }

    private static void add(double[][] sum, double factor, double[][] term) {
        for (int i = 0; i < sum.length; i++) {
            for (int j = 0; j < sum[i].length; j++) {
                sum[i][j] += factor * term[i][j];
            }
        }
    }
}
