package org.curvecast.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.curvecast.data.ReadingKindsTest.assertCurves;
import static org.curvecast.data.ReadingKindsTest.shared;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvecast.data.panel.Series;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PartsTest {
    private static final String DAYS = Tables.hourly("2024-05-06", 48).replace(",2", ",1");

    @TempDir
    Path folder;

    private SeriesSet open(String pattern, Object... keys) {
        return SeriesSet.open(folder.resolve(pattern), Tables.keys(keys), Optional.empty());
    }

    private Series sum(String pattern, Object... keys) {
        try (SeriesSet set = open(
                pattern,
                Stream.concat(Stream.of(keys), Stream.of("combine", "sum")).toArray())) {
            assertThat(set.isSeveral()).isFalse();
            return set.read(0, Tables.keys(), Optional.empty());
        }
    }

    private static String rows(String end) {
        return DAYS.lines().skip(1).map(row -> row + end + "\n").collect(Collectors.joining());
    }

    @Test
    void columnsAreAddedUp() throws IOException {
        assertCurves(
                shared("tariff-columns", "value", List.of("use_peak", "use_offpeak"), "combine", "sum"),
                4,
                24,
                h -> 100 + h);
        Files.writeString(folder.resolve("a.csv"), "time,a,b,heat\n" + rows(",5,20"));
        Series series = sum("a.csv", "value", List.of("a", "b"), "covariates", "heat");
        assertCurves(series, 2, 24, h -> 105 + h);
        assertThat(series.name()).isEqualTo("a+b");
        assertThat(series.curves().covariates().get(0).curves().curve(1)).containsOnly(20);
        assertThat(series.reading().keys())
                .containsEntry("value", List.of("a", "b"))
                .containsEntry("combine", "sum");
    }

    @Test
    void conditionsOnOneColumnAreAlternatives() throws IOException {
        List<String> imports = List.of("register=import day", "register=import night");
        assertCurves(shared("tariff-registers", "where", imports), 4, 24, h -> 100 + h);
        assertCurves(shared("tariff-registers", "where", imports, "combine", "sum"), 4, 24, h -> 100 + h);
        String text = "time,load,room\n" + rows(",a") + rows(",b") + rows(",c");
        Files.writeString(folder.resolve("a.csv"), text);
        assertCurves(sum("a.csv", "where", List.of("room=a", "room=c")), 2, 24, h -> 200 + 2 * h);
        assertCurves(sum("a.csv", "series", "room"), 2, 24, h -> 300 + 3 * h);
        assertThat(Tables.read(text, "where", List.of("room=a", "room=d"))
                        .reading()
                        .warnings())
                .singleElement()
                .asString()
                .contains("No row has 'd'");
    }

    @Test
    void filesAreAddedUp() throws IOException {
        assertCurves(shared("yearly-*", "combine", "sum"), 6, 24, h -> 100 + h);
        Files.writeString(
                folder.resolve("june.csv"), DAYS.replace("05-06", "06-01").replace("05-07", "06-02"));
        Files.writeString(
                folder.resolve("may.csv"), DAYS.replace("05-06", "05-30").replace("05-07", "05-31"));
        assertCurves(sum("*.csv"), 4, 24, h -> 100 + h);
        try (SeriesSet apart = open("*.csv")) {
            assertThat(apart.reading().warnings()).singleElement().asString().contains("'combine'");
        }
        Files.writeString(folder.resolve("other.csv"), "time,load\n2024-06-03 00:00,1\n2024-06-03 12:00,2\n");
        assertThatThrownBy(() -> sum("*.csv")).hasMessageContaining("'resample'");
    }

    @Test
    void aHintNamesTheColumnThatTellsRowsApart() {
        // Within the assertion, a skip would pass for the refusal.
        Shared.file("inputs");
        assertThatThrownBy(() -> shared("tariff-registers")).hasMessageContaining("'series' to 'register'");
        String text = "time,load,unit,remark,room\n" + rows(",kW,,a") + rows("5,kW,,b");
        assertThat(Tables.problems(text).get(0)).contains("'series' to 'room'");
        assertThat(Tables.problems("time,load,flag\n" + rows(",ok") + "2024-05-06T01:00,7,guess\n")
                        .get(0))
                .doesNotContain("'series'");
    }
}
