package org.curvecast.diagnostics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CurveSumsTest {
    /** Curve k is a cosine of frequency k + 1 and height 1 / (k + 1), so the curves are the covariance's eigenvectors. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 8, 13, 21, 34})
    void curvesOfLowRankHaveTheirEigenvaluesAndNoOthers(int rank) {
        for (int points = 80; points <= 96; points++) {
            int size = points;
            double[][] curves = IntStream.range(0, rank)
                    .mapToObj(k -> IntStream.range(0, size)
                            .mapToDouble(j -> Math.cos(2 * Math.PI * (k + 1) * j / size) / (k + 1))
                            .toArray())
                    .toArray(double[][]::new);

            assertThat(CurveSums.longRunEigenvalues(curves, new double[] {1}))
                    .containsExactly(
                            IntStream.range(0, rank)
                                    .mapToDouble(k -> size / 2.0 / (k + 1) / (k + 1) / rank)
                                    .toArray(),
                            within(1e-9));
        }
    }
}
