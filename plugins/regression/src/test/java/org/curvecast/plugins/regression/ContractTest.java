package org.curvecast.plugins.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.Timeline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ContractTest {
    static List<Estimator> estimators() {
        return new RegressionPlugin().estimators();
    }

    @Property(tries = 40, seed = "1")
    void forecastsFollowTheUnitsAndSurviveSaving(
            @ForAll @IntRange(min = 3, max = 40) int size,
            @ForAll @IntRange(min = 1, max = 30) int points,
            @ForAll @IntRange(min = -60, max = 60) int exponent,
            @ForAll boolean dated,
            @ForAll long seed) {
        Curves curves = Examples.curves(
                        dated ? Examples.DAYS : Timeline.numbered(1), size, points, 2, seed, Examples::week)
                .withMissing(t -> Math.floorMod(t + seed, 6) == 0);
        double unit = Math.pow(10, exponent);
        for (Estimator estimator : estimators()) {
            Predictor fitted = Examples.fit(estimator, curves);
            double[][] expected = fitted.forecast(ForecastRequest.of(curves, 9));
            double[][] scaled = Examples.forecast(estimator, curves.map(value -> value * unit), 9);

            assertThat(Examples.error(expected, 0, (h, j) -> scaled[h][j] / unit))
                    .isLessThan(1e-5);
            assertThat(estimator.restore(fitted.state()).forecast(ForecastRequest.of(curves, 9)))
                    .isDeepEqualTo(expected);
        }
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void constantCurvesStayConstant(Estimator estimator) {
        for (double value : new double[] {0, -3, 7.1}) {
            Curves curves = Examples.curves(Examples.DAYS, 20, 500, 0, 1, (t, j) -> value);
            assertThat(Examples.error(Examples.forecast(estimator, curves, 3), 20, (t, j) -> value))
                    .isLessThan(1e-9);
        }
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aTrendIsFollowed(Estimator estimator) {
        Examples.Surface rising = (t, j) -> t - 10 + Math.sin(j);
        Curves curves = Examples.curves(Timeline.yearly(2000), 30, 12, 0.02, 1, rising);
        assertThat(Examples.error(Examples.forecast(estimator, curves, 3), 30, rising))
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aWeekIsFoundInNumberedCurves(Estimator estimator) {
        Curves curves = Examples.curves(Timeline.numbered(1), 80, 12, 0.1, 1, Examples::week);
        assertThat(Examples.fit(estimator, curves).chosen()).containsEntry("period", 7);
        assertThat(Examples.error(Examples.forecast(estimator, curves, 8), 80, Examples::week))
                .isLessThan(0.5);
    }

    @ParameterizedTest
    @MethodSource("estimators")
    void aMissingCurveIsNotLearntFrom(Estimator estimator) {
        Curves curves = Examples.curves(Examples.DAYS, 140, 12, 0.1, 1, (t, j) -> t == 70 ? 30 : Examples.week(t, j))
                .withMissing(t -> t == 70);
        assertThat(Examples.error(Examples.forecast(estimator, curves, 1), 140, Examples::week))
                .isLessThan(0.25);
    }
}
