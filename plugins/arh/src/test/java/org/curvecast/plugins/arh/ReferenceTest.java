package org.curvecast.plugins.arh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReferenceTest {
    @ParameterizedTest
    @CsvSource({
        "elnino-1and2,1",
        "elnino-1and2,2",
        "elnino-1and2,4",
        "elnino-1and2,8",
        "pm10-graz,1",
        "pm10-graz,3",
        "pm10-graz,6",
        "pm10-graz,12"
    })
    void forecastsMatchFar(String data, String components) {
        double[] forecast =
                Cases.next(Curves.of(Shared.curvePerRow("data/" + data + ".csv")), Map.of("components", components));
        assertRelative(forecast, Shared.reference("arh-far.csv", data, components), 1e-8);
    }

    @Test
    void forecastsWithTemperatureMatchFar() {
        String file = "data/electricity-victoria.csv";
        Covariate temperature = new Covariate("temperature", Curves.of(Shared.column(file, 2, 90, 48)));
        Curves curves = Curves.of(Shared.column(file, 1, 89, 48)).withCovariates(List.of(temperature), 1);
        List<List<String>> settings = Shared.rows("reference/arhx-far.csv").stream()
                .map(row -> List.of(row[0], row[1]))
                .distinct()
                .toList();
        assertThat(settings).isNotEmpty();
        for (List<String> counts : settings) {
            double[] forecast =
                    Cases.next(curves, Map.of("components", counts.get(0), "covariate-components", counts.get(1)));
            assertRelative(forecast, Shared.reference("arhx-far.csv", counts.get(0), counts.get(1)), 1e-6);
        }
    }

    private static void assertRelative(double[] actual, double[] expected, double tolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int j = 0; j < actual.length; j++) {
            assertThat(actual[j]).isCloseTo(expected[j], withinPercentage(100 * tolerance));
        }
    }
}
