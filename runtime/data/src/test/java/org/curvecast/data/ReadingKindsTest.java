package org.curvecast.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.curvecast.data.Tables.problems;
import static org.curvecast.data.Tables.read;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.data.panel.Series;
import org.curvecast.data.panel.SeriesLabels;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;

/** Each kind of export is read from a shared file, and from a table that is made here. */
class ReadingKindsTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 5, 6, 0, 0);

    static Series shared(String name, Object... keys) {
        Path file = Shared.file("inputs/tariff-columns.csv").resolveSibling(name + ".csv");
        try (SeriesSet set = SeriesSet.open(file, Tables.keys(keys), Optional.empty())) {
            return set.read(0, Tables.keys(keys), Optional.empty());
        }
    }

    static void assertCurves(Series series, int curves, int points, IntToDoubleFunction value) {
        assertThat(series.partial()).isEmpty();
        assertThat(series.curves().toArray()).hasDimensions(curves, points);
        for (double[] curve : series.curves().toArray()) {
            assertThat(curve)
                    .containsExactly(
                            IntStream.range(0, points).mapToDouble(value).toArray(), within(1e-9));
        }
    }

    /** Returns rows from one minute after the start up to another, each with a value of its minute. */
    private static String rows(int from, int to, int step, IntFunction<Object> value) {
        return IntStream.iterate(from, m -> m < to, m -> m + step)
                .mapToObj(m -> START.plusMinutes(m) + "," + value.apply(m) + "\n")
                .collect(Collectors.joining());
    }

    @Test
    void wholeDaysThatEndOnMidnightAreStampedAtTheEnds() {
        Series hours = shared("hour-ending-unlabelled");
        assertCurves(hours, 5, 24, h -> 1000 + h);
        assertThat(hours.reading().changes()).contains("ends of their intervals");
        String text = "t,x\n" + rows(30, 2881, 30, m -> (m - 30) % 1440);
        assertCurves(read(text), 2, 48, j -> 30 * j);
        assertCurves(read(text, "resample", "1h"), 2, 24, h -> 60 * h + 15);
        assertThat(read(text, "stamps", "start").curves().value(0, 1)).isZero();
        assertThat(read(text.replace("t,", "interval start,")).curves().value(0, 1))
                .isZero();
    }

    @Test
    void timesAFewSecondsOffMoveToTheirStep() {
        assertCurves(shared("clock-jitter"), 3, 24, h -> 100 + 10 * h);
        assertCurves(shared("clock-jitter", "resample", "1h"), 3, 24, h -> 100 + 10 * h);
        Random random = new Random(1);
        String text = IntStream.range(0, 576)
                .mapToObj(i -> START.plusSeconds(300L * i + random.nextInt(21) - 10) + "," + i % 288 + "\n")
                .collect(Collectors.joining("", "t,x\n", ""));
        assertCurves(read(text), 2, 288, j -> j);
        assertThat(read(text).reading().notes()).singleElement().asString().startsWith("Moved");
    }

    @Test
    void aSensorThatIsUnavailableLeavesAGap() {
        Curves curves = shared("unavailable-state").curves();
        assertThat(Arrays.stream(curves.toArray())
                        .flatMapToDouble(Arrays::stream)
                        .filter(Double::isNaN))
                .hasSize(2);
        Series series = read(
                "t,x,heat,sky\n" + rows(0, 1440, 60, m -> m == 60 ? "Unknown,unavailable,unknown" : "1,5,clear"),
                "value",
                "x",
                "covariates",
                List.of("heat", "sky"));
        assertThat(series.curves().covariates()).extracting(Covariate::name).containsExactly("heat", "sky=unknown");
        assertThat(series.curves().covariates().get(0).curves().isObserved(0, 1))
                .isFalse();
    }

    @Test
    void aStateHoldsUntilTheNext() {
        Curves curves =
                shared("state-changes", "readings", "state", "resample", "1h").curves();
        assertThat(curves.toArray()).hasDimensions(3, 24);
        assertThat(curves.value(1, 7)).isCloseTo(219.4, within(1e-9));
        assertThat(curves.value(1, 12)).isEqualTo(20);
        assertThatThrownBy(() -> shared("state-changes")).hasMessageContaining("'readings'");
        assertThat(shared("state-changes", "resample", "1h").reading().warnings())
                .singleElement()
                .asString()
                .contains("'readings'");

        String text = "t,x\n2024-05-06 00:00,4\n2024-05-06 09:00,8\n2024-05-08 12:00,unavailable\n2024-05-08 18:00,1\n";
        assertThat(read(text, "readings", "state", "resample", "6h").curves().toArray())
                .isEqualTo(new double[][] {{4, 6, 8, 8}, {8, 8, 8, 8}, {8, 8, Double.NaN, 1}});
    }

    @Test
    void aRunningTotalGivesTheAmountsBetweenItsReadings() {
        assertCurves(shared("cumulative-register", "readings", "cumulative"), 15, 24, h -> h >= 17 && h <= 20 ? 3 : 1);
        assertCurves(
                shared("cumulative-register", "readings", "cumulative", "resample", "12h"),
                15,
                2,
                j -> j == 0 ? 12 : 20);
        assertCurves(
                read("t,x\n" + rows(0, 2881, 60, m -> (9970 + m / 30) % 10_000), "readings", "cumulative"),
                2,
                24,
                h -> 2);
        assertCurves(
                read(
                        "t,x\n" + rows(0, 2881, 15, m -> m == 615 ? 0 : m == 915 ? 99_999 : 500 + m),
                        "readings",
                        "cumulative",
                        "resample",
                        "1h"),
                2,
                24,
                h -> 60);
        assertThat(read("t,x\n" + rows(0, 1441, 360, m -> m < 720 ? 4000 + m : m), "readings", "cumulative")
                        .curves()
                        .curve(0))
                .containsExactly(360, Double.NaN, 360, 360);
        assertThat(problems("t,x\n" + rows(0, 1440, 60, m -> m % 120), "readings", "cumulative")
                        .get(0))
                .contains("no running total");
    }

    @Test
    void aChangeOfStepMovesAllReadingsOntoTheLastStep() {
        assertThat(shared("energy-step-change").reading().warnings())
                .singleElement()
                .asString()
                .contains("from 30 to 15 minutes on 2025-01-10", "'readings'");
        assertCurves(shared("energy-step-change", "readings", "amount"), 7, 96, j -> 150);
        Series price = shared("price-step-change");
        assertCurves(price, 8, 96, j -> 50 + 10 * (j / 4 % 4));
        assertThat(price.reading().warnings()).isEmpty();
        assertThat(price.reading().keys()).containsEntry("resample", "15min");

        assertCurves(
                read("t,x\n" + rows(0, 2880, 10, m -> 1) + rows(2880, 7200, 60, m -> 6), "readings", "amount"),
                5,
                24,
                h -> 6);
        String ends =
                "t,x\n" + rows(60, 4321, 60, m -> (m - 1) / 60 % 24) + rows(4335, 5761, 15, m -> (m - 1) / 60 % 24);
        assertCurves(read(ends), 4, 96, j -> Math.floorDiv(j, 4));
    }

    @Test
    void copiesAreDroppedBeforeAmountsAreAdded() {
        Series series = shared("overlapping-downloads", "readings", "amount", "resample", "1h");
        assertCurves(series, 3, 24, h -> 60);
        assertThat(series.reading().changes()).contains("144 rows", "copies");
        assertThat(shared("overlapping-downloads", "duplicates", "sum", "resample", "1h")
                        .reading()
                        .warnings())
                .singleElement()
                .asString()
                .contains("copies");
        assertCurves(
                read(
                        "t,x\n" + rows(1440, 2880, 30, m -> 2) + rows(0, 2000, 30, m -> 2),
                        "readings",
                        "amount",
                        "resample",
                        "6h"),
                2,
                4,
                j -> 24);
    }

    @Test
    void aStepThatLacksAmountsIsNeverTakenForALowOne() {
        String text = "t,x\n" + rows(0, 1440 + 750, 30, m -> m == 30 || (m >= 360 && m < 480) ? "" : 1);
        Series series = read(text, "readings", "amount", "resample", "6h");
        assertThat(series.curves().curve(0)).containsExactly(12, Double.NaN, 12, 12);
        assertThat(series.partial().orElseThrow().curve(0)).containsExactly(12, 12, Double.NaN, Double.NaN);
    }

    @Test
    void countedEventsLeaveZerosInQuietHours() {
        String text =
                "t,x\n2024-05-06 00:07,1\n2024-05-06 00:31,2\n2024-05-06 19:12,5\n2024-05-07 07:59,3\n2024-05-07 23:01,4\n";
        assertThat(read(text, "readings", "amount", "resample", "6h").curves().toArray())
                .isDeepEqualTo(new double[][] {{3, 0, 0, 5}, {0, 3, 0, 4}});
    }

    @Test
    void theDaysOfClockChangesKeepTheirRealTotals() {
        ZoneId zone = ZoneId.of("Europe/Vienna");
        ZonedDateTime start = LocalDate.of(2024, 3, 25).atStartOfDay(zone);
        for (boolean offsets : List.of(true, false)) {
            String text = IntStream.rangeClosed(0, 224 * 48)
                    .mapToObj(i -> {
                        ZonedDateTime time = start.plusMinutes(30L * i);
                        return (offsets ? time.toOffsetDateTime() : time.toLocalDateTime()) + "," + i + ",1\n";
                    })
                    .collect(Collectors.joining("", "t,cumulative,amount\n", ""));
            for (String kind : List.of("cumulative", "amount")) {
                Curves days = read(
                                text,
                                "value",
                                kind,
                                "readings",
                                kind,
                                "resample",
                                "day",
                                "curve",
                                "week",
                                "zone",
                                zone.getId())
                        .curves();
                assertThat(days.curve(0)).containsExactly(48, 48, 48, 48, 48, 48, 46);
                assertThat(days.curve(30)).containsExactly(48, 48, 48, 48, 48, 48, 50);
                Curves hours = read(text, "value", kind, "readings", kind, "resample", "1h", "zone", zone.getId())
                        .curves();
                assertThat(hours.curve(6)).startsWith(2, 2, Double.NaN, 2);
                assertThat(hours.curve(216)).containsOnly(2);
            }
        }
    }

    @Test
    void aCopyOnAnAutumnSundayIsNoChangeOfTheClocks() {
        assertThat(shared("copied-row-false-clock-note").reading().changes())
                .contains("a copy")
                .doesNotContain("clocks");
        String text = Tables.hourly("2024-10-26", 48);
        assertThat(read(text + "2024-10-27T02:00,202\n").reading().changes()).doesNotContain("clocks");
        assertThat(read(text + "2024-10-27T02:00,204\n").reading().changes()).contains("clocks");
    }

    @Test
    void weeksCarryTheDatesOfTheirWeekday() {
        SeriesLabels mondays = shared("monday-weeks").labels();
        assertThat(List.of(mondays.time(0, 0), mondays.time(5, 0), mondays.time(5, 51)))
                .containsExactly("2019-01-07", "2024-01-01", "2024-12-23");
        assertThat(read(Tables.dated("2021-01-02", 104, 7)).labels().time(2, 1)).isEqualTo("2023-01-14");
    }

    @Test
    void aTypicalYearIsRefused() {
        // Within the assertion, a skip would pass for the refusal.
        Shared.file("inputs");
        assertThatThrownBy(() -> shared("typical-year")).hasMessageContaining("different years");
        String text =
                Tables.hourly("2001-01-01", 8760).replace("2001-03", "2009-03").replace("2001-08", "1995-08");
        assertThat(problems(text).get(0)).contains("different years", "2009-03 follows 2001-02");
    }

    @Test
    void aCovariateWithoutValuesIsLeftOutWithAWarning() {
        Series series = read("t,x,heat\n" + rows(0, 2880, 60, m -> "1,"), "covariates", "heat");
        assertThat(series.curves().covariates()).isEmpty();
        assertThat(series.reading().warnings()).singleElement().asString().contains("'heat' has no value");
    }
}
