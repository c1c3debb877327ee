package org.curvecast.plugins.transforms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.curvecast.api.Curves;
import org.curvecast.api.FittedTransform;
import org.curvecast.api.Grid;
import org.curvecast.api.Options;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.api.TransformRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DespikeTransformTest {
    private static final FittedTransform DESPIKE = new DespikeTransform().restore(State.empty());

    /** Returns 40 days of hourly load between 70 and 135, lower at weekends. */
    private static double[][] load() {
        Random random = new Random(1);
        double[][] rows = new double[40][24];
        for (int t = 0; t < rows.length; t++) {
            double level = t % 7 < 5 ? 110 : 95;
            Arrays.setAll(rows[t], j -> level - 20 * Math.cos(j * Math.PI / 12) + random.nextDouble());
        }
        return rows;
    }

    private static Curves daily(double[][] rows) {
        return Curves.of(Grid.even(24), Timeline.daily(LocalDate.of(2024, 1, 1)), rows);
    }

    private static double[][] changed(int from, int count, DoubleUnaryOperator change) {
        double[][] rows = load();
        IntStream.range(from, from + count)
                .forEach(i -> rows[i / 24][i % 24] = change.applyAsDouble(rows[i / 24][i % 24]));
        return rows;
    }

    @ParameterizedTest
    @CsvSource({
        "959, 1, 100, 0", "936, 1, 10, 0", "850, 1, 0, 0", "850, 2, 0, -9999", "850, 1, 0.1, 0",
        "862, 5, 1000, 0", "864, 24, 10, 0", "864, 24, 0, 0", "870, 10, 0, 101", "888, 72, 0, 101"
    })
    void wrongReadingsComeBackNearTheirTrueValues(int from, int count, double factor, double offset) {
        double[][] repaired = DESPIKE.apply(daily(changed(from, count, value -> factor * value + offset)))
                .toArray();

        for (int t = 0; t < repaired.length; t++) {
            assertThat(repaired[t]).containsExactly(load()[t], within(2.0));
        }
    }

    @Test
    void aHeatWaveAHolidayAndAPriceSpikeThatBuildsUpAreLeftAlone() {
        double[][] spike = load();
        System.arraycopy(new double[] {300, 900, 1500, 700, 250}, 0, spike[35], 16, 5);

        for (double[][] rows :
                List.of(load(), spike, changed(840, 96, value -> 1.8 * value), changed(840, 24, value -> value / 2))) {
            Curves curves = daily(rows);
            assertThat(DESPIKE.apply(curves)).isSameAs(curves);
        }
    }

    @Test
    void nightsWithoutSunAndClosingDaysAreNoStuckMeter() {
        double[][] rows = load();
        for (int t = 0; t < rows.length; t++) {
            Arrays.fill(rows[t], 0, t % 7 == 6 ? 24 : 7, 0);
        }
        Curves curves = daily(rows);

        assertThat(DESPIKE.apply(curves)).isSameAs(curves);
    }

    /** Returns 40 days of counts: under 10 at night, about 4000 by day, and a tenth of that at weekends. */
    private static double[][] counts() {
        Random random = new Random(2);
        double[][] rows = new double[40][24];
        for (int t = 0; t < rows.length; t++) {
            double peak = t % 7 < 5 ? 4000 : 400;
            Arrays.setAll(rows[t], j -> 3 + random.nextInt(6) + peak * Math.pow(Math.sin(j * Math.PI / 24), 8));
        }
        return rows;
    }

    @ParameterizedTest
    @CsvSource({"39, 0", "39, 2", "39, 5", "39, 23", "34, 7", "4, 12"})
    void aReadingThatOnlyItsOwnHourShowsToBeWrongIsRepaired(int day, int hour) {
        double[][] rows = counts();
        double truth = rows[day][hour];
        rows[day][hour] *= 100;

        double[][] repaired = DESPIKE.apply(daily(rows)).toArray();

        assertThat(repaired[day][hour]).isBetween(0.0, 4 * truth);
        repaired[day][hour] = truth;
        assertThat(repaired).isDeepEqualTo(counts());
    }

    @Test
    void aLoneBurstThatComesEveryWeekAndAnEventOfTwoHoursAreLeftAlone() {
        double[][] rows = counts();
        IntStream.of(1, 8, 15, 22, 29, 36).forEach(day -> rows[day][2] = 500 + day * 10);
        Arrays.fill(rows[38], 0, 2, 3000);
        Curves curves = daily(rows);

        assertThat(DESPIKE.apply(curves)).isSameAs(curves);
    }

    @Test
    void aLastingShiftIsBelievedFromItsSecondCurve() {
        double[][] rows = changed(35 * 24, 5 * 24, value -> value + 1000);

        assertThat(DESPIKE.apply(daily(rows)).skip(36).toArray()).isDeepEqualTo(Arrays.copyOfRange(rows, 36, 40));
    }

    @Property(tries = 100, seed = "3")
    void noRepairDependsOnALaterCurve(
            @ForAll @IntRange(max = 900) int from,
            @ForAll @IntRange(min = 1, max = 60) int count,
            @ForAll boolean dead) {
        Curves curves = daily(changed(from, count, value -> dead ? 0 : 100 * value));
        int size = from / 24 + 1;

        assertThat(DESPIKE.apply(curves).startsWith(DESPIKE.apply(curves.first(size))))
                .isTrue();
        DespikeTransform despike = new DespikeTransform();
        FittedTransform resuming = despike.fit(TransformRequest.of(curves.first(size), Options.of(despike, Map.of())));
        assertThat(resuming.apply(curves).toArray())
                .isDeepEqualTo(DESPIKE.apply(curves).toArray());
    }
}
