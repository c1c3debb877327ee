package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;

/** The plain twins of the tuned kernels. */
final class Plain {
    private Plain() {}

    static double[][] gaussian(int rows, int columns, long seed) {
        Random random = new Random(seed);
        return matrix(rows, columns, (i, j) -> random.nextGaussian());
    }

    interface Entry {
        double at(int i, int j);
    }

    static double[][] matrix(int rows, int columns, Entry entry) {
        double[][] matrix = new double[rows][columns];
        for (int i = 0; i < rows; i++) {
            for (int j = 0; j < columns; j++) {
                matrix[i][j] = entry.at(i, j);
            }
        }
        return matrix;
    }

    static double[][] identity(int size) {
        return matrix(size, size, (i, j) -> i == j ? 1 : 0);
    }

    static double[][] transpose(double[][] a) {
        return matrix(a[0].length, a.length, (i, j) -> a[j][i]);
    }

    static double[][] multiply(double[][] a, double[][] b) {
        return matrix(a.length, b[0].length, (i, j) -> {
            double sum = 0;
            for (int k = 0; k < b.length; k++) {
                sum += a[i][k] * b[k][j];
            }
            return sum;
        });
    }

    static double[] eigenvalues(double[][] a) {
        var eigen = DecompositionFactory_DDRM.eig(a.length, false, true);
        assertThat(eigen.decompose(new DMatrixRMaj(a))).isTrue();
        return IntStream.range(0, a.length)
                .mapToDouble(i -> -eigen.getEigenvalue(i).real)
                .sorted()
                .map(x -> -x)
                .toArray();
    }

    static void assertClose(double[][] actual, double[][] expected, double tolerance) {
        assertThat(actual.length).isEqualTo(expected.length);
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i].length).isEqualTo(expected[i].length);
            double largest = 0;
            for (int j = 0; j < actual[i].length; j++) {
                largest = Math.max(largest, Math.abs(actual[i][j] - expected[i][j]));
            }
            assertThat(largest).as("the largest difference in row %d", i).isLessThanOrEqualTo(tolerance);
        }
    }
}
