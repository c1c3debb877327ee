package org.curvecast.plugins.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Predictor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RidgeEstimatorTest {
    private static final RidgeEstimator RIDGE = new RidgeEstimator();
    private static final Curves WEATHER = Examples.curves(Examples.DAYS, 201, 4, 1, 2, (t, j) -> 0);
    private static final Examples.Surface HEATED = (t, j) -> Examples.week(t, j) + 3 * Math.abs(WEATHER.value(t, j));

    private static Curves heated(int lead) {
        return Examples.curves(Examples.DAYS, 200, 4, 0.1, 1, HEATED)
                .withCovariates(List.of(new Covariate("weather", WEATHER)), lead);
    }

    @Test
    void aHolidayOnASundayIsNotTakenOffTwiceAndASaleStillCountsThere() {
        for (int effect : new int[] {-40, 40}) {
            // The holidays so far fell on working days, and the sales on any day.
            IntPredicate flagged = t -> t == 104 || (t % 11 == 9 && (t % 7 < 5 || effect > 0));
            Curves load = Examples.curves(
                            Examples.DAYS,
                            105,
                            12,
                            1,
                            3,
                            (t, j) -> (t % 7 < 5 ? 100 : 60) + j + (flagged.test(t) ? effect : 0))
                    .withCovariates(
                            List.of(new Covariate(
                                    "flag",
                                    Examples.curves(Examples.DAYS, 105, 12, 0, 1, (t, j) -> flagged.test(t) ? 1 : 0))),
                            1)
                    .first(104);

            assertThat(Examples.forecast(RIDGE, load, 1)[0][5])
                    .isCloseTo(65 + Math.max(0, effect), within(effect < 0 ? 4.0 : 10));
        }
    }

    @Test
    void anOperatorThatIsNotSymmetricIsLearnt() {
        Random random = new Random(1);
        double[][] rows = new double[400][3];
        for (int t = 1; t < rows.length; t++) {
            rows[t] = new double[] {0.9 * rows[t - 1][1], random.nextGaussian(), random.nextGaussian()};
        }
        rows[399] = new double[] {0, 2, 0};

        assertThat(Examples.forecast(RIDGE, Curves.of(rows), 1)[0][0]).isCloseTo(1.8, within(0.2));
    }

    @Test
    void aBentResponseToACovariateIsLearnt() {
        assertThat(Examples.error(Examples.forecast(RIDGE, heated(1), 1), 200, HEATED))
                .isLessThan(0.8);
    }

    @Test
    void covariatesThatAreNotKnownAheadAreNotLookedAt() {
        Curves cut = heated(0).withCovariates(List.of(new Covariate("weather", WEATHER.first(200))), 1);
        assertThat(Examples.forecast(RIDGE, heated(0), 3)).isDeepEqualTo(Examples.forecast(RIDGE, cut, 3));
    }

    @Test
    void aSavedModelForecastsWithoutItsCovariatesAsIfItNeverHadThem() {
        Curves bare = heated(1).withCovariates(List.of(), 0);
        Predictor saved = RIDGE.restore(Examples.fit(RIDGE, heated(1)).state());
        assertThat(saved.forecast(ForecastRequest.of(bare, 3))).isDeepEqualTo(Examples.forecast(RIDGE, bare, 3));
    }

    @Test
    void aDateThatWasADayOffInEarlierYearsIsExpectedAgain() {
        Examples.Surface holidays = (t, j) -> {
            LocalDate date = Examples.DAYS.date(t).orElseThrow();
            return Examples.week(date.getDayOfMonth() == 9 && date.getMonthValue() % 2 == 0 ? 6 : t, j);
        };
        // Friday 9 October 2020, a date that fell on working days in both earlier years.
        Curves curves = Examples.curves(Examples.DAYS, 1012, 6, 0.1, 1, holidays);
        assertThat(Examples.error(Examples.forecast(RIDGE, curves, 2), 1012, holidays))
                .isLessThan(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1954-04-18", "1981-04-19", "2008-03-23", "2024-03-31", "2038-04-25"})
    void easterFallsOnItsKnownDates(LocalDate date) {
        assertThat(PastYearHolidays.easter(date.getYear())).isEqualTo(date);
    }
}
