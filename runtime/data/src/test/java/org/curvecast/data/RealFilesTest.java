package org.curvecast.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.curvecast.api.Curves;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealFilesTest {
    private static Series read(String name, Object... keys) {
        return SeriesReader.read(Shared.file(name), Tables.keys(keys));
    }

    /** Checks each point against the mean of the rows whose text starts with its time, and that no row is left. */
    private static void assertMatchesText(String name, int column, Curves curves, Labels labels) {
        Map<String, Double> means = Shared.rows(name).stream()
                .collect(Collectors.groupingBy(
                        row -> row[0].replace(' ', 'T').replaceFirst("\\+.*", ""),
                        Collectors.averagingDouble(row -> Double.parseDouble(row[column]))));
        for (int t = 0; t < curves.size(); t++) {
            double[] expected = new double[curves.grid().size()];
            for (int j = 0; j < expected.length; j++) {
                expected[j] = Objects.requireNonNullElse(means.remove(labels.time(t, j)), Double.NaN);
            }
            assertThat(Arrays.equals(curves.curve(t), expected))
                    .as(labels.curve(t))
                    .isTrue();
        }
        assertThat(means).isEmpty();
    }

    @Test
    void victoriaHas1096DaysOf48PointsDespiteItsClockChanges() {
        String name = "data/electricity-victoria.csv";
        Series series = read(name, "value", "demand", "covariates", List.of("temperature", "holiday"));
        assertThat(series.curves().grid().size()).isEqualTo(48);
        assertThat(series.labels().curve(series.curves().size())).isEqualTo("2015-01-01");
        assertMatchesText(name, 1, series.curves(), series.labels());
        assertMatchesText(name, 2, series.curves().covariates().get(0).curves(), series.labels());
    }

    @ParameterizedTest
    @CsvSource({"data/pedestrians-flagstaff-2016.csv,366,24", "data/airline.csv,12,12"})
    void longFilesNeedNoKeys(String name, int curves, int points) {
        Series series = read(name);
        assertThat(series.curves().toArray()).hasDimensions(curves, points);
        assertMatchesText(name, 1, series.curves(), series.labels());
    }

    @ParameterizedTest
    @CsvSource({"data/elnino-1and2.csv,2019,2019-02,1", "data/pm10-graz.csv,183,00:30,7"})
    void filesWithACurvePerRowNeedNoKeys(String name, String next, String time, int period) {
        Series series = read(name);
        int size = series.curves().size();
        assertThat(series.curves().toArray()).isDeepEqualTo(Shared.curvePerRow(name));
        assertThat(series.labels().curve(size)).isEqualTo(next);
        assertThat(series.labels().time(size, 1)).isEqualTo(time);
        assertThat(series.curves().timeline().period()).isEqualTo(period);
    }

    @ParameterizedTest
    @CsvSource({"inputs/repeated-hour.csv,205", "inputs/skipped-hour.csv,202"})
    void aChangeOfTheClocksLeaves24Points(String name, double atTwo) {
        Curves filled = new Filling(read(name).curves(), Tables.keys()).before(3, 0);
        assertThat(filled.curve(1)).hasSize(24).startsWith(200, 201, atTwo, 203);
    }
}
