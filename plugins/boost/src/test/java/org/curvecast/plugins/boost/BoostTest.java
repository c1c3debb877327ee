package org.curvecast.plugins.boost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.ForecastTask;
import org.curvecast.api.Grid;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.Timeline;
import org.curvecast.testkit.EstimatorContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class BoostTest {
    private static final BoostEstimator BOOST = new BoostEstimator();
    private static final int POINTS = 12;

    private static Curves days(int count, ToDoubleBiFunction<Integer, Integer> value) {
        double[][] rows = new double[count][POINTS];
        IntStream.range(0, count).forEach(t -> Arrays.setAll(rows[t], j -> value.applyAsDouble(t, j)));
        return Curves.of(Grid.even(POINTS), Timeline.daily(LocalDate.of(2024, 1, 1)), rows);
    }

    private static FitRequest request(Curves curves) {
        return FitRequest.of(curves, Options.of(BOOST, Map.of()));
    }

    @Test
    void aWeeklyPatternOnATrendIsCarriedBeyondTheDataAndTheStepsThatWereLearned() {
        Curves all = days(154, (t, j) -> 100 + t + (t % 7 > 4 ? 1 : 4) * j);
        double[][] forecast =
                BOOST.fit(request(all.first(140)).withAim(3, 2)).forecast(ForecastRequest.of(all.first(140), 14));
        for (int step = 0; step < 14; step++) {
            assertThat(forecast[step]).containsExactly(all.curve(140 + step), within(2.5));
        }
    }

    /** The best straight line through a step of 20 at three quarters of a uniform covariate has an RMSE of 5.7. */
    @Test
    void aThresholdInAKnownCovariateIsLearnedFarBetterThanByALine() {
        double[] heat = new Random(1).doubles(500, 0, 40).toArray();
        Curves load = days(500, (t, j) -> 50 + j + (heat[t] > 30 ? 20 : 0))
                .withCovariates(List.of(new Covariate("heat", days(500, (t, j) -> heat[t]))), 1);
        Predictor model = BOOST.fit(request(load.first(400)));
        double squared = IntStream.range(400, 500)
                .mapToDouble(t ->
                        Math.pow(model.forecast(ForecastRequest.of(load.first(t), 1))[0][5] - load.value(t, 5), 2))
                .average()
                .orElseThrow();
        assertThat(Math.sqrt(squared)).isLessThan(5.7 / 2);
    }

    @Test
    void aHolidayOnASundayIsNotTakenOffTwiceAndASaleStillCountsThere() {
        for (int effect : new int[] {-40, 40}) {
            Random random = new Random(3);
            // The holidays so far fell on working days, and the sales on any day.
            IntPredicate flagged = t -> t == 104 || (t % 11 == 9 && (t % 7 < 5 || effect > 0));
            Curves load = days(
                            105,
                            (t, j) ->
                                    (t % 7 < 5 ? 100 : 60) + j + (flagged.test(t) ? effect : 0) + random.nextGaussian())
                    .withCovariates(List.of(new Covariate("flag", days(105, (t, j) -> flagged.test(t) ? 1 : 0))), 1)
                    .first(104);

            assertThat(BOOST.fit(request(load)).forecast(ForecastRequest.of(load, 1))[0][5])
                    .isCloseTo(65 + Math.max(0, effect), within(effect < 0 ? 4.0 : 10));
        }
    }

    @Test
    void thisMorningsReadingsMoveTomorrow() {
        Random random = new Random(2);
        double[] level = DoubleStream.iterate(100, last -> last + 5 * random.nextGaussian())
                .limit(300)
                .toArray();
        Curves walk = days(300, (t, j) -> level[t] + 3 * j);
        ForecastTask task = ForecastTask.of(1, 4);
        double[] begun = walk.map(value -> value + 6).curve(299);
        double[][] forecast = BOOST.fit(request(walk).withTask(task))
                .forecast(ForecastRequest.of(walk, 2).withTask(task, begun));
        assertThat(forecast[1][8]).isCloseTo(begun[8], within(3.5));
    }

    @Test
    void itAimsAtTheMeanForSquaredErrorsAndNearTheMedianForAbsoluteOnes() {
        Random random = new Random(3);
        Curves counts = days(600, (t, j) -> random.nextInt(10) == 0 ? 10 : 0);
        DoubleUnaryOperator mean = exponent -> {
            Predictor model = BOOST.fit(request(counts).withAim(1, exponent));
            return IntStream.range(500, 600)
                    .mapToObj(t -> model.forecast(ForecastRequest.of(counts.first(t), 1))[0])
                    .flatMapToDouble(Arrays::stream)
                    .average()
                    .orElseThrow();
        };
        assertThat(mean.applyAsDouble(2)).isCloseTo(1, within(0.2));
        assertThat(mean.applyAsDouble(1)).isCloseTo(0, within(0.25));
    }

    @Test
    void treesAreReadFromTheirText() {
        TreeEnsemble trees = TreeEnsemble.parse(
                new String[] {"0:[f1<0.5] yes=1,no=2,missing=2\n\t1:leaf=-1\n\t2:leaf=2.5e-1\n", "0:leaf=10\n"});
        assertThat(trees.values(new float[][] {{9, 0.4f}, {9, 0.5f}})).containsExactly(9, 10.25);
        assertThatThrownBy(() -> TreeEnsemble.restore(trees.state().with("below", new double[4]), 2))
                .hasMessageContaining("Fit the model again");
    }

    @Test
    void aNewSeriesOfAnotherSizeBorrowsTheHabitOfTheOthers() {
        // Each level swings to -0.8 times the last, which six curves are too few to learn.
        Random random = new Random(4);
        Map<String, FitRequest> series = new TreeMap<>();
        for (int i = 1; i <= 30; i++) {
            double size = i;
            double[] swing = DoubleStream.iterate(0, last -> -0.8 * last + random.nextGaussian())
                    .limit(60)
                    .toArray();
            series.put("s" + i, request(days(60, (t, j) -> size * (50 + j + swing[t]))));
        }
        Predictor model = BOOST.fitAcross(series);
        double squares = 0;
        for (int i = 0; i < 200; i++) {
            double[] swing = DoubleStream.iterate(0, last -> -0.8 * last + random.nextGaussian())
                    .skip(20)
                    .limit(7)
                    .toArray();
            Curves fresh = days(6, (t, j) -> 1e4 * (50 + j + swing[t]));
            squares += Math.pow(model.forecast(ForecastRequest.of(fresh, 1))[0][5] / 1e4 - 55 - swing[6], 2);
        }
        // The true model has an RMSE of 1, and the true mean one of 1.67.
        assertThat(Math.sqrt(squares / 200)).isLessThan(1.25);
    }

    @Nested
    class KeepsTheContracts extends EstimatorContract {
        @Override
        protected Estimator estimator() {
            return BOOST;
        }
    }
}
