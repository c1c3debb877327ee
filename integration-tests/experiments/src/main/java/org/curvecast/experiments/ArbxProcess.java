package org.curvecast.experiments;

import static org.curvecast.numerics.Matrices.crossProduct;
import static org.curvecast.numerics.Matrices.multiply;
import static org.curvecast.numerics.Matrices.transpose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.api.State;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.SymmetricEigen;
import org.curvecast.numerics.Vectors;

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

    private final double[][] innerProducts;
    private final double[][] besovRoot;
    private final double[][] basisWavelets;
    private final double[][] operator;
    private final double[][] toWavelets;
    private final double[] weights;
    private final SymmetricEigen spectrum;
    private final double[] eigenvalues;

    ArbxProcess(State truth) {
        List<State> variables = new ArrayList<>(List.of(truth));
        variables.addAll(truth.states("covariates"));
        double[][] basis = truth.matrix("basis");
        innerProducts = Arrays.stream(Matrices.gram(transpose(basis)))
                .map(row -> Vectors.times(row, 1.0 / basis[0].length))
                .toArray(double[][]::new);
        basisWavelets = Arrays.stream(truth.matrix("basis-wavelets"))
                .map(row -> Arrays.copyOf(row, Math.min(row.length, 2 << FINEST)))
                .toArray(double[][]::new);
        operator = blockDiagonal(matrices(variables, "operator"));
        for (int v = 1; v < variables.size(); v++) {
            place(variables.get(v).matrix("effect"), operator, 0, v);
        }
        toWavelets = blockDiagonal(Collections.nCopies(variables.size(), basisWavelets));
        weights = weights(toWavelets[0].length, variables.size());
        besovRoot = squareRoot(Matrices.gram(transpose(scaled(basisWavelets, weights(basisWavelets[0].length, 1), 1))));
        double[][] covariance = stationary(operator, blockDiagonal(matrices(variables, "noise-covariance")));
        double[][] toBesov = scaled(toWavelets, weights, 1);
        spectrum = SymmetricEigen.of(crossProduct(toBesov, multiply(covariance, toBesov)));
        eigenvalues = spectrum.values();
    }

    /** Returns the eigenvalues of the covariance in B^(-beta)_(2,2), the largest first. */
    double[] eigenvalues() {
        return eigenvalues;
    }

    /** Returns the true operator's forecast of the row after this one. */
    double[] forecast(double[] row) {
        return Arrays.stream(operator)
                .mapToDouble(slopes -> Vectors.dot(slopes, row))
                .toArray();
    }

    /** Returns the Besov norm of a row's curve, without its covariates. */
    double norm(double[] row) {
        return largestNorm(new double[][] {row});
    }

    /** Returns the largest Besov norm of a row's curve and covariates. */
    double stackNorm(double[] row) {
        int sines = basisWavelets.length;
        return largestNorm(IntStream.range(0, row.length / sines)
                .mapToObj(v -> Arrays.copyOfRange(row, v * sines, (v + 1) * sines))
                .toArray(double[][]::new));
    }

    /** Returns the largest Besov norm among the curves of some rows. */
    double largestNorm(double[][] rows) {
        double[][] curves = Arrays.stream(rows)
                .map(row -> Arrays.copyOf(row, basisWavelets.length))
                .toArray(double[][]::new);
        return Arrays.stream(multiply(curves, basisWavelets))
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .max()
                .orElseThrow();
    }

    /** Returns the symmetric map after which rows of this covariance have the inner product that {@code arbx} gives them. */
    double[][] toScaledBesov(double[][] covariance) {
        int sines = besovRoot.length;
        List<double[][]> blocks = new ArrayList<>();
        for (int from = 0; from < covariance.length; from += sines) {
            double variance = 0;
            for (int j = 0; j < sines; j++) {
                variance += Vectors.dot(innerProducts[j], Arrays.copyOfRange(covariance[from + j], from, from + sines));
            }
            double spread = Math.sqrt(variance);
            blocks.add(Arrays.stream(besovRoot)
                    .map(row -> Vectors.times(row, 1 / spread))
                    .toArray(double[][]::new));
        }
        return blockDiagonal(blocks);
    }

    /** Returns the weight in B^(-beta)_(2,2) of each wavelet coefficient of some stacked variables. */
    static double[] weights(int count, int variables) {
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.pow(2, -BETA * level(i % (count / variables))))
                .toArray();
    }

    private static double[][] squareRoot(double[][] matrix) {
        SymmetricEigen eigen = SymmetricEigen.of(matrix);
        double[] values = eigen.values();
        double[][] vectors = eigen.vectors(values.length);
        Arrays.setAll(vectors, k -> Vectors.times(vectors[k], Math.pow(Math.max(0, values[k]), 0.25)));
        return Matrices.gram(vectors);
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
        return largestRowSum(rest) / squaredLength;
    }

    static double largestRowSum(double[][] matrix) {
        return Arrays.stream(matrix)
                .mapToDouble(row -> Arrays.stream(row).map(Math::abs).sum())
                .max()
                .orElseThrow();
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
    static double[][] scaled(double[][] matrix, double[] factors, int power) {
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
