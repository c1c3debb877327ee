package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.curvecast.fixtures.PluginJar;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs one descriptor on several series. */
class ManySeriesIT {
    private static final List<String> TABLES = List.of("forecast.csv", "backtest.csv", "scores.csv");
    private static final String METERS = """
            data: { file: meters.csv, series: meter, time: time, value: load, curve: day }
            models: [MODELS]
            backtest: { test: 4 }
            """;

    /** Tells series apart by their first value, says which it fits, and waits at the fourth while there is a gate. */
    private static final String GATED = """
            package acme;

            import java.nio.file.*;
            import java.util.*;
            import org.curvecast.api.*;

            public final class Offer implements Plugin {
                public List<Estimator> estimators() {
                    return List.of(new Gated());
                }

                record Gated() implements Estimator, Predictor {
                    public String name() { return "gated"; }
                    public String summary() { return "SUMMARY"; }
                    public Predictor restore(State state) { return this; }
                    public State state() { return State.empty(); }
                    public Predictor fit(FitRequest request) { return this; }

                    public double[][] forecast(ForecastRequest request) {
                        int meter = (int) request.history().curve(0)[0];
                        System.err.println("at meter " + meter);
                        while (meter == 3 && Files.exists(Path.of("gate"))) {
                            java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
                        }
                        return new double[request.horizon()][request.history().grid().size()];
                    }
                }
            }
            """;

    private Workspace user;

    @BeforeEach
    void start(@TempDir Path folder) {
        user = Workspace.in(folder);
    }

    /** Returns interleaved rows of 30 days for the meters m0, m1 and so on, whose first value is their number. */
    private static String meters(int count) {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("meter,time,load\n");
        for (int i = 0; i < 120; i++) {
            for (int meter = 0; meter < count; meter++) {
                csv.append(row("m" + meter, i, i == 0 ? meter : 10 + random.nextDouble()));
            }
        }
        return csv.toString();
    }

    private static String row(String meter, int point, Object load) {
        return meter + "," + LocalDate.of(2024, 1, 1).atStartOfDay().plusHours(6L * point) + "," + load + "\n";
    }

    private void assertSameTables(String one, String other) throws IOException {
        for (String table : TABLES) {
            assertThat(user.path(one).resolve(table))
                    .hasSameBinaryContentAs(user.path(other).resolve(table));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "pedestrians-four-sensors-2016.csv, sensor, 'time: time, value: count, curve: day', 4",
        "pm10-normandy.csv, station, 'time: date, value: pm10, curve: week', 6"
    })
    void everySeriesGetsTheNumbersThatItGetsAlone(String file, String column, String keys, int count) throws Exception {
        List<String> lines = Files.readAllLines(Shared.file("data/" + file));
        Files.write(user.path("all.csv"), lines);
        String rest = keys + " }\nmodels: [arh, naive]\nbacktest: { test: 5 }\nforecast: { errors: 24 }\n";
        user.write("all.yaml", "data: { file: all.csv, series: " + column + ", " + rest);
        user.write("one.yaml", "data: { file: one.csv, " + rest);
        user.run("run", "all.yaml", "--out", "all").expect(0);

        Map<String, List<String>> bySeries =
                lines.stream().skip(1).collect(Collectors.groupingBy(line -> line.substring(0, line.indexOf(','))));
        assertThat(bySeries).hasSize(count);
        for (Map.Entry<String, List<String>> series : bySeries.entrySet()) {
            user.write("one.csv", lines.get(0) + "\n" + String.join("\n", series.getValue()));
            user.run("run", "one.yaml", "--out", "one").expect(0);
            for (String table : TABLES) {
                assertThat(withoutSeries(user.table("all/" + table).where("series", series.getKey())))
                        .isNotEmpty()
                        .isEqualTo(withoutSeries(user.table("one/" + table)));
            }
        }
    }

    private static List<List<String>> withoutSeries(Table table) {
        return table.rows().stream().map(row -> row.subList(1, row.size())).toList();
    }

    @Test
    void aShortAndABrokenSeriesFailAloneAndTheOrderDoesNotDependOnTheThreads() throws Exception {
        StringBuilder bad = new StringBuilder();
        for (int i = 0; i < 120; i++) {
            bad.append(i < 8 ? row("short", i, 1) : "").append(row("broken", i, i == 50 ? "oops" : i));
        }
        user.write("meters.csv", meters(12) + bad);
        user.write("p.yaml", METERS.replace("MODELS", "arh, mean"));

        Outcome outcome =
                user.run("run", "p.yaml", "--out", "one", "--threads", 1).expect(3);
        user.run("run", "p.yaml", "--out", "four", "--threads", 4).expect(3);

        assertSameTables("one", "four");
        assertThat(user.table("one/scores.csv").column("series").stream().distinct())
                .hasSize(12)
                .allMatch(name -> name.startsWith("m"));
        assertThat(outcome.out())
                .contains("14 series, of which 2 failed")
                .containsPattern("(?s)worst first.*\nshort +-[^\n]*failed.*\nm\\d");
        assertThat(user.read("one/run.json"))
                .containsPattern("\"broken\": \".*oops")
                .containsPattern("\"short\": \".*curves");

        user.run("run", "p.yaml", "--only", "m7").expect(0);
        assertThat(user.table("curvecast-out/p/only/backtest.csv"))
                .isEqualTo(user.table("one/backtest.csv").where("series", "m7"));

        Map<String, String> before = user.contents("one");
        Outcome refused = user.run("run", "p.yaml", "--out", "one", "--set", "backtest.test=400")
                .expect(2);
        assertThat(refused.err()).contains("Every series failed", "and 9 more");
        assertThat(user.contents("one")).isEqualTo(before);
    }

    private void writeGated(String summary) throws IOException {
        Files.createDirectories(user.path("jars"));
        new PluginJar()
                .source(GATED.replace("SUMMARY", summary))
                .provider("acme.Offer")
                .write(user.path("jars/gated.jar"));
    }

    private Started startGated(String out, String... flags) throws IOException {
        List<String> words =
                new ArrayList<>(List.of("run", "p.yaml", "--plugins", "jars", "--threads=1", "--out", out));
        words.addAll(List.of(flags));
        return user.start(words.toArray());
    }

    private Outcome runGated(String out, String... flags) throws Exception {
        try (Started run = startGated(out, flags)) {
            return run.finish();
        }
    }

    @Test
    void aKilledRunIsResumedWithoutRedoingFinishedSeries() throws Exception {
        user.write("meters.csv", meters(6));
        user.write("p.yaml", METERS.replace("MODELS", "gated, mean"));
        writeGated("Waits.");
        Outcome unbroken = runGated("whole").expect(0);
        user.write("out/forecast.csv", "earlier");
        user.write("gate", "");
        try (Started killed = startGated("out")) {
            killed.await("at meter 3");
            assertThat(runGated("out", "--restart").expect(2).err()).contains("Another run is writing");
        }
        assertThat(user.read("out/forecast.csv")).isEqualTo("earlier");
        Files.delete(user.path("gate"));
        Files.writeString(user.path("out/.curvecast-work/backtest.csv"), "m3,gated,1,20", StandardOpenOption.APPEND);

        Outcome resumed = runGated("out").expect(0);

        assertThat(resumed.err())
                .contains("Resuming an unfinished run: 3 of 6", "at meter 3", "at meter 5")
                .doesNotContainPattern("at meter [012]");
        assertThat(resumed.out()).isEqualTo(unbroken.out());
        assertSameTables("out", "whole");
        assertThat(user.path("out/report.html")).hasSameBinaryContentAs(user.path("whole/report.html"));
        assertThat(user.contents("out"))
                .containsOnlyKeys("forecast.csv", "backtest.csv", "scores.csv", "run.json", "report.html");
    }

    @Test
    void workIsNotResumedOnceAnythingThatItDependsOnHasChanged() throws Exception {
        user.write("meters.csv", meters(6));
        user.write("p.yaml", METERS.replace("MODELS", "gated"));
        writeGated("Waits.");
        user.write("gate", "");
        try (Started stopped = startGated("out")) {
            stopped.await("at meter 3");
            stopped.process().destroy();
            assertThat(stopped.finish().err()).contains("Stopped: 3 of 6 series are finished");
        }
        user.write("meters.csv", meters(6) + row("m0", 120, 10));
        writeGated("Waits patiently.");
        assertThat(runGated("out", "--resume", "--set", "seed=2").expect(2).err())
                .contains("cannot be resumed: the descriptor and the data and the plugins changed");

        try (Started afresh = startGated("out")) {
            afresh.await("at meter 3");
            assertThat(Files.readString(afresh.err())).contains(": the data and the plugins changed", "at meter 0");
        }
        Files.delete(user.path("gate"));
        assertThat(runGated("out", "--restart").expect(0).err()).contains("Starting afresh", "at meter 0");
    }
}
