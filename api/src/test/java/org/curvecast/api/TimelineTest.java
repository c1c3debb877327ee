package org.curvecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumSet;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TimelineTest {
    private static final LocalDate FRIDAY = LocalDate.of(2016, 2, 26);

    @Test
    void weekdaysAreClosedUpOverTheWeekend() {
        Timeline timeline = Timeline.daily(FRIDAY, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
        assertThat(timeline.period()).isEqualTo(5);
        assertThat(timeline.season(0)).isEqualTo(4);
        assertThat(timeline.date(1)).contains(LocalDate.of(2016, 2, 29));
        assertThat(timeline.season(1)).isZero();
    }

    @Test
    void refusesAFirstDayThatIsNotKept() {
        assertThatThrownBy(() -> Timeline.daily(FRIDAY, Set.of(DayOfWeek.MONDAY)))
                .hasMessageContaining("2016-02-26");
    }

    @Test
    void monthsCountFromJanuaryAndRunIntoTheNextYear() {
        Timeline timeline = Timeline.monthly(YearMonth.of(1949, 11));
        assertThat(timeline.season(0)).isEqualTo(10);
        assertThat(timeline.date(2)).contains(LocalDate.of(1950, 1, 1));
    }

    @Test
    void yearsAreTheirOwnPositionsAndNumbersHaveNoDate() {
        assertThat(Timeline.yearly(1950).position(69)).isEqualTo(2019);
        assertThat(Timeline.yearly(1950).date(69)).contains(LocalDate.of(2019, 1, 1));
        assertThat(Timeline.numbered(1).date(0)).isEmpty();
    }

    @Test
    void numberedCurvesTakeAPeriodOfAtLeastOne() {
        assertThat(Timeline.numbered(1).withPeriod(7).season(8)).isEqualTo(2);
        assertThatThrownBy(() -> Timeline.numbered(1).withPeriod(0)).hasMessageContaining("at least 1");
    }

    @Property(seed = "1", tries = 200)
    void datesAreTheKeptDaysInOrderWhereverTheDataStarts(
            @ForAll @IntRange(min = -40_000, max = 40_000) int epochDay,
            @ForAll Set<DayOfWeek> others,
            @ForAll @IntRange(max = 30) int index) {
        LocalDate first = LocalDate.ofEpochDay(epochDay);
        Set<DayOfWeek> days = EnumSet.of(first.getDayOfWeek());
        days.addAll(others);
        LocalDate expected = Stream.iterate(first, day -> day.plusDays(1))
                .filter(day -> days.contains(day.getDayOfWeek()))
                .skip(index)
                .findFirst()
                .orElseThrow();
        Timeline timeline = Timeline.daily(first, days);
        assertThat(timeline.date(index)).contains(expected);
        assertThat(timeline.skip(index)).isEqualTo(Timeline.daily(expected, days));
    }

    @Property(seed = "1", tries = 100)
    void weeksStartOnTheWeekdayOfTheFirst(
            @ForAll @IntRange(min = -40_000, max = 40_000) int epochDay, @ForAll @IntRange(max = 200) int index) {
        LocalDate first = LocalDate.ofEpochDay(epochDay);
        assertThat(Timeline.weekly(first).date(index)).contains(first.plusWeeks(index));
    }
}
