package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SymmetricEigenTest {
    private static void assertDecomposed(double[][] a) {
        int size = a.length;
        SymmetricEigen eigen = SymmetricEigen.of(a);
        double[] values = eigen.values();
        double[][] vectors = eigen.vectors(size);
        double norm = Math.max(Math.abs(values[0]), Math.abs(values[size - 1]));
        assertThat(values).containsExactly(Plain.eigenvalues(a), within(1e-12 * norm));
        Plain.assertClose(Plain.multiply(vectors, Plain.transpose(vectors)), Plain.identity(size), 1e-10);
        Plain.assertClose(
                Plain.multiply(vectors, a),
                Plain.matrix(size, size, (k, j) -> values[k] * vectors[k][j]),
                1e-11 * norm);
    }

    @Property(tries = 60, seed = "1")
    void indefiniteMatricesAreDecomposedInAnyUnits(
            @ForAll @IntRange(min = 1, max = 110) int size, @ForAll @IntRange(min = -40, max = 40) int exponent) {
        double[][] a = Plain.gaussian(size, size, exponent);
        assertDecomposed(Plain.matrix(size, size, (i, j) -> (a[i][j] + a[j][i]) * Math.pow(10, exponent)));
    }

    @Property(tries = 60, seed = "2")
    void singularAndGradedMatricesAreDecomposed(
            @ForAll @IntRange(min = 1, max = 150) int size,
            @ForAll @IntRange(min = 1, max = 70) int rank,
            @ForAll boolean graded) {
        double[][] a = Plain.gaussian(rank, size, rank);
        double[][] factor = Plain.matrix(rank, size, (i, j) -> a[i][j] * Math.pow(graded ? 0.5 : 1, i));
        assertDecomposed(Plain.multiply(Plain.transpose(factor), factor));
    }

    @Property(tries = 40, seed = "3")
    void repeatedEigenvaluesGetOrthogonalVectors(@ForAll @IntRange(min = 1, max = 110) int size) {
        assertDecomposed(Plain.identity(size));
        assertDecomposed(new double[size][size]);
        assertDecomposed(Plain.matrix(size, size, (i, j) -> i == j ? 3 : 1));
        assertDecomposed(Plain.matrix(size, size, (i, j) -> i == j ? i % 3 : 0));
        assertDecomposed(Plain.matrix(size, size, (i, j) -> Math.cos(2 * Math.PI * (i - j) / size)));
        // Wilkinson's matrix, whose eigenvalues come in pairs that agree to many digits.
        assertDecomposed(Plain.matrix(
                size, size, (i, j) -> i == j ? Math.abs(i - (size - 1) / 2.0) : Math.abs(i - j) == 1 ? 1 : 0));
    }

    @Test
    void leadingVectorsDoNotDependOnHowManyAreAskedFor() {
        SymmetricEigen eigen = SymmetricEigen.of(Matrices.gram(Plain.gaussian(90, 80, 1)));
        Plain.assertClose(eigen.vectors(3), Arrays.copyOf(eigen.vectors(80), 3), 1e-13);
    }

    @Test
    void aMatrixThatIsNotFiniteIsRefused() {
        assertThatThrownBy(() -> SymmetricEigen.of(new double[][] {{Double.NaN}}))
                .hasMessageContaining("must be finite");
    }
}
