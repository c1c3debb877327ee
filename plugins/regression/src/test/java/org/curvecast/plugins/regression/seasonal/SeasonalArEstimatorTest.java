package org.curvecast.plugins.regression.seasonal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.ForecastTask;
import org.curvecast.api.Predictor;
import org.curvecast.plugins.regression.Examples;
import org.junit.jupiter.api.Test;

class SeasonalArEstimatorTest {
    private static final int POINTS = 12;

    /** Draws (1 - 0.8 B)(1 - 0.5 B^12) y = noise. */
    private static double[] multiplicative(int length) {
        Random random = new Random(1);
        double[] line = new double[length];
        for (int i = POINTS + 1; i < length; i++) {
            line[i] = next(line, i) + random.nextGaussian();
        }
        return line;
    }

    private static double next(double[] line, int i) {
        return 0.8 * line[i - 1] + 0.5 * line[i - POINTS] - 0.4 * line[i - POINTS - 1];
    }

    @Test
    void underAFlatPriorTheCoefficientsOfAMultiplicativeProcessAreFound() {
        List<LagRange> lags = LagRange.of(POINTS, 1, 0).stream()
                .map(lag -> new LagRange(lag.nearest(), lag.farthest(), 100))
                .toList();

        double[] found = LineAutoregression.fit(multiplicative(2400), POINTS, lags, i -> true)
                .state()
                .array("coefficients");

        for (int k = 0; k < found.length; k++) {
            int lag = lags.get(k).nearest();
            assertThat(found[k]).isCloseTo(lag == 1 ? 0.8 : lag == 12 ? 0.5 : lag == 13 ? -0.4 : 0, within(0.1));
        }
    }

    @Test
    void theKnownPointsOfACurveThatHasBegunCarryOn() {
        double[] line = multiplicative(100 * POINTS);
        Curves curves = Examples.curves(Examples.DAYS, 100, POINTS, 0, 1, (t, j) -> line[t * POINTS + j]);
        Predictor fitted = Examples.fit(new SeasonalArEstimator(), curves);
        double[] begun = new double[POINTS];
        ForecastRequest request = ForecastRequest.of(curves, 1);
        double[] plain = fitted.forecast(request.withTask(ForecastTask.of(0, 4), begun))[0];
        begun[3] = 2;

        double[] raised = fitted.forecast(request.withTask(ForecastTask.of(0, 4), begun))[0];

        assertThat(raised[3]).isCloseTo(2, within(1e-9));
        assertThat(raised[4] - plain[4]).isCloseTo(2 * 0.8, within(0.25));
    }

    @Property(tries = 50, seed = "1")
    void aRegressorIsThePlainMeanOfEarlierPoints(
            @ForAll @IntRange(min = 1, max = 60) int points, @ForAll @IntRange(min = 1, max = 7) int reach) {
        double[] line = new Random(points).doubles(10 * points + 3).toArray();
        double[] sums = new double[line.length + 1];
        Arrays.setAll(sums, i -> Arrays.stream(line, 0, i).sum());

        List<LagRange> lags = LagRange.of(points, reach, 9);

        assertThat(lags).doesNotHaveDuplicates().allSatisfy(lag -> {
            assertThat(lag.nearest()).isBetween(1, lag.farthest());
            assertThat(lag.at(sums, line.length))
                    .isCloseTo(
                            Arrays.stream(line, line.length - lag.farthest(), line.length - lag.nearest() + 1)
                                    .average()
                                    .orElseThrow(),
                            within(1e-9));
        });
    }
}
