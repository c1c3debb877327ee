package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MatricesTest {
    @Property(tries = 40, seed = "1")
    void productsEqualThePlainLoops(
            @ForAll @IntRange(min = 1, max = 130) int n,
            @ForAll @IntRange(min = 1, max = 70) int m,
            @ForAll @IntRange(min = 1, max = 70) int p) {
        double[][] a = Plain.gaussian(n, m, 1);
        double[][] b = Plain.gaussian(n, p, 2);
        double[][] transposed = Plain.transpose(a);
        Plain.assertClose(Matrices.transpose(a), transposed, 0);
        Plain.assertClose(Matrices.multiply(transposed, b), Plain.multiply(transposed, b), 1e-12);
        Plain.assertClose(Matrices.crossProduct(a, b), Plain.multiply(transposed, b), 1e-12);
        Plain.assertClose(Matrices.gram(a), Plain.multiply(transposed, a), 1e-12);
    }

    @Test
    void shapesThatDoNotMatchAreRefused() {
        assertThatThrownBy(() -> Matrices.multiply(new double[2][3], new double[4][2]))
                .hasMessage("Expected rows of 4 values, not 3");
        assertThatThrownBy(() -> Matrices.crossProduct(new double[2][3], new double[4][3]))
                .hasMessageContaining("2 and 4 rows");
    }
}
