package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import org.curvecast.api.Curves;
import org.junit.jupiter.api.Test;

class HolidayWeightsTest {
    private static final double[] WEEK = {100, 100, 100, 100, 100, 70, 60};

    /** Returns the weights of a Monday, a Saturday and a Sunday. */
    private static double[] weights(IntPredicate flagged, DoubleUnaryOperator effect) {
        double[][] rows = new double[700][];
        Arrays.setAll(rows, t -> new double[] {flagged.test(t) ? effect.applyAsDouble(WEEK[t % 7]) : WEEK[t % 7]});
        Curves curves = Curves.of(rows);
        List<Double> weights = HolidayWeights.of(curves, 7, t -> flagged.test(t) ? 1 : 0);
        return Arrays.stream(new int[] {0, 5, 6})
                .mapToDouble(t -> HolidayWeights.at(weights, curves.timeline(), t))
                .toArray();
    }

    @Test
    void oneHolidayLikeASundayTakesAQuarterAsMuchOffASaturdayAndNothingOffASunday() {
        assertThat(weights(t -> t == 31, level -> 60)).containsExactly(new double[] {1, 0.25, 0}, within(1e-12));
    }

    @Test
    void aClosureTakesAllThatADayHas() {
        assertThat(weights(t -> t == 31, level -> 0)).containsExactly(new double[] {1, 0.7, 0.6}, within(1e-12));
    }

    @Test
    void aFlagThatRaisesOrBarelyLowersCountsOnEveryDay() {
        assertThat(weights(t -> t == 31, level -> level + 30)).containsOnly(1);
        assertThat(weights(t -> t == 31, level -> level - 5)).containsOnly(1);
    }

    @Test
    void flaggedWeekendsOverruleTheGuess() {
        assertThat(weights(t -> t % 3 == 0, level -> level - 40)).containsExactly(new double[] {1, 1, 1}, within(0.06));
    }
}
