package org.curvecast.plugins.sfar;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.curvecast.api.Curves;
import org.curvecast.api.Grid;
import org.curvecast.api.Predictor;
import org.curvecast.api.Timeline;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulaTest {
    @ParameterizedTest
    @CsvSource({"moments,1,1", "moments,1,4", "least-squares,1,4", "least-squares,2,3", "predictive-factors,1,3"})
    void forecastsMatchTheReference(String method, String order, String components) {
        double[][] counts = Shared.column("data/pedestrians-flagstaff-2016.csv", 1, 273, 24);
        Curves curves = Curves.of(Grid.even(24), Timeline.daily(LocalDate.of(2016, 1, 1)), counts);
        Map<String, ?> options = Map.of("method", method, "order", order, "components", components, "alpha", 0.05);

        double[][] forecasts = Cases.forecast(Cases.fit(curves, options), curves, 8);

        for (int step : new int[] {1, 7, 8}) {
            double[] expected = Shared.reference("sfar-formula.csv", method, order, components, String.valueOf(step));
            Cases.assertClose(forecasts[step - 1], expected, 1e-6);
        }
    }

    @Property(tries = 40, seed = "3")
    void forecastsFollowThePlainFormulasWithGapsOnAnUnevenGrid(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 3) int order,
            @ForAll @IntRange(min = 1, max = 3) int components,
            @ForAll boolean center,
            @ForAll boolean wide) {
        int points = wide && order < 3 ? 75 : 7;
        // About zero, since a large mean that is not removed can leave Yule-Walker equations indefinite.
        double[][] values = Cases.curves(70, points, seed).map(x -> x - 9.7).toArray();
        Arrays.fill(values[20], 1e3);
        Grid grid = Grid.of(
                IntStream.range(0, points).mapToDouble(j -> Math.pow(j, 1.5)).toArray());
        Curves curves = Curves.of(grid, Timeline.numbered(1), values).withMissing(t -> t == 20);
        Plain plain = new Plain(curves, 3, order, center);
        for (String method : Cases.METHODS) {
            Map<String, ?> options = Map.of(
                    "method",
                    method,
                    "period",
                    3,
                    "order",
                    order,
                    "components",
                    components,
                    "center",
                    center,
                    "alpha",
                    0.02);
            Cases.assertClose(Cases.next(curves, options), plain.next(method, components, 0.02), 1e-7);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"moments", "least-squares", "predictive-factors"})
    void recoversAnOperatorThatIsNotSymmetric(String method) {
        double[] errors = IntStream.of(100, 1000, 10_000)
                .mapToDouble(n -> IntStream.range(0, 4)
                        .mapToDouble(
                                seed -> operatorError(Cases.fit(Cases.curves(n, 12, seed), Map.of("method", method))))
                        .average()
                        .orElseThrow())
                .toArray();

        assertThat(errors[1]).isLessThan(errors[0] / 2);
        // The transpose is 1.8 away.
        assertThat(errors[2]).isLessThan(errors[1] / 2).isLessThan(0.05);
    }

    private static double operatorError(Predictor predictor) {
        int points = 12;
        double[] ofZero = Cases.image(predictor, new double[points], Cases.PERIOD);
        double squares = 0;
        for (int column = 0; column < 3; column++) {
            int k = column;
            double[] sine = IntStream.range(0, points)
                    .mapToDouble(j -> Cases.sine(k, j, points))
                    .toArray();
            double[] image = Cases.image(predictor, sine, Cases.PERIOD);
            for (int j = 0; j < points; j++) {
                double error = image[j] - ofZero[j];
                for (int i = 0; i < 3; i++) {
                    error -= Cases.OPERATOR[i][k] * Cases.sine(i, j, points);
                }
                squares += error * error / points;
            }
        }
        return Math.sqrt(squares);
    }

    @Test
    void laterStepsFeedEarlierForecastsBackIn() {
        Curves curves = Cases.curves(60, 6, 1);
        Predictor predictor = Cases.fit(curves, Map.of("order", 2));
        double[][] forecasts = Cases.forecast(predictor, curves, 13);
        List<double[]> longer = new ArrayList<>(List.of(curves.toArray()));
        for (double[] forecast : forecasts) {
            longer.add(Cases.forecast(predictor, Curves.of(longer.toArray(double[][]::new)), 1)[0]);
            Cases.assertClose(forecast, longer.get(longer.size() - 1), 1e-12);
        }
    }
}
