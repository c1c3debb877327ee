package org.curvecast.plugins.arbx;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.fixtures.Shared;
import org.curvecast.numerics.Matrices;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReferenceTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 4, 10})
    void theTransformMatchesPyWavelets(int moments) {
        double[] values = Arrays.copyOf(Matrices.join(Shared.curvePerRow("data/pm10-graz.csv")), 64);
        assertThat(new WaveletTransform(moments, 2).forward(values))
                .containsExactly(Shared.reference("wavelets-pywt.csv", "db" + moments), within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"none,0.6,4", "temperature,0.6,4", "temperature,0.6,9", "temperature,0,4"})
    void forecastsMatchNumPy(String covariates, String beta, String components) {
        Curves curves = mornings(1, 89);
        if (covariates.equals("temperature")) {
            curves = curves.withCovariates(List.of(new Covariate(covariates, mornings(2, 90))), 1);
        }
        Cases.assertClose(
                Cases.next(curves, Map.of("beta", beta, "components", components)),
                Shared.reference("arbx-formula.csv", covariates, beta, components),
                1e-8);
    }

    private static Curves mornings(int column, int days) {
        return Curves.of(Arrays.stream(Shared.column("data/electricity-victoria.csv", column, days, 48))
                .map(day -> Arrays.copyOf(day, 32))
                .toArray(double[][]::new));
    }
}
