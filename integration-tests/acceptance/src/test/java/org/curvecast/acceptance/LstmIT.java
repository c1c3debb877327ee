package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The network through the command. The tests share a home, so that its libraries are unpacked once. */
@DisabledIfSystemProperty(named = "curvecast.lstm.skip", matches = ".*")
class LstmIT {
    @TempDir
    static Path home;

    @TempDir
    Path folder;

    private Workspace user() {
        return Workspace.in(folder).with("CURVECAST_HOME", home);
    }

    @Test
    void thePapersModelsAreComparedAlikeOnBothHostsAndNativesAreExtractedOnce() throws Exception {
        Workspace user = user();
        Path papers = Distribution.example("papers.yaml");
        user.run("run", papers, "--out", "jpms", "--threads", 1).expect(0);
        Outcome felix =
                user.run("run", papers, "--out", "felix", "--host", "felix").expect(0);

        Table scores = user.table("felix/scores.csv");
        for (String model : List.of("arh", "sfar", "arbx", "shape", "lstm")) {
            assertThat(scores.where("model", model).column("metric"))
                    .containsExactlyInAnyOrder("mare", "rmse", "besov", "amplitude-distance");
        }
        assertThat(Arrays.stream(scores.numbers("value")).boxed()).allMatch(score -> score > 0 && score < 2);
        assertThat(user.read("felix/scores.csv")).isEqualTo(user.read("jpms/scores.csv"));
        assertThat(user.read("felix/forecast.csv")).isEqualTo(user.read("jpms/forecast.csv"));
        assertThat(felix.err() + felix.out()).doesNotContain("SLF4J", "WARNING", "nd4j", "INFO");

        Map<Path, FileTime> extracted = natives();
        user.write(
                "p.yaml",
                "{ data: { use: arh-fourier }, models: [{ use: lstm, with: { epochs: 1 } }], forecast: { levels: [] } }");
        user.run("run", "p.yaml", "--host", "felix").expect(0);
        assertThat(natives()).isNotEmpty().isEqualTo(extracted);
    }

    /** Carré and Mas report 0.301. */
    @Test
    void scoresElNinoAsWellAsThePaper() throws Exception {
        Workspace user = user();
        Files.copy(Shared.file("data/elnino-1and2.csv"), user.path("sst.csv"));
        user.write("p.yaml", """
                data: { file: sst.csv, curve: row, rescale: [0.01, 1] }
                models: [lstm]
                backtest: { test: 14, validation: 15, refit: never, metrics: [mare] }
                forecast: { levels: [], bounds: none }
                """);
        user.run("run", "p.yaml", "--out", "out").expect(0);
        assertThat(score(user, "lstm")).isLessThanOrEqualTo(0.301);
    }

    @Test
    @EnabledIfSystemProperty(named = "curvecast.slow", matches = ".*")
    void scoresThePapersSimulationsAsWellAsThePaper() throws Exception {
        Workspace user = user();
        String descriptor = """
                data:
                  use: arh-fourier
                  with: { curves: 1000, points: 500, dimension: 21, nonlinear: %s }
                  rescale: [0.01, 1]
                models: [{ use: lstm, with: { loss: %s } }, arh]
                backtest: { test: 200, validation: 200, refit: never, metrics: [mare] }
                forecast: { levels: [], bounds: none }
                """;
        user.run("run", user.write("linear.yaml", descriptor.formatted(false, "mse")), "--out", "out")
                .expect(0);
        assertThat(score(user, "lstm")).isLessThanOrEqualTo(1.35 * score(user, "arh"));
        user.run("run", user.write("nonlinear.yaml", descriptor.formatted(true, "mare")), "--out", "out")
                .expect(0);
        assertThat(score(user, "lstm")).isLessThanOrEqualTo(0.70);
    }

    @Test
    void halvesTheErrorsOfArhAndMeanOnANonlinearMap() throws Exception {
        Workspace user = user();
        StringBuilder rows = new StringBuilder("curve,a,b,c,d\n");
        double x = 0.2;
        for (int t = 1; t <= 200; t++) {
            x = 3.9 * x * (1 - x);
            rows.append(t + "," + x + "," + 2 * x + "," + (3 + x) + "," + (1 - x) + "\n");
        }
        user.write("map.csv", rows.toString());
        user.write("p.yaml", """
                data: { file: map.csv, curve: row }
                models: [{ use: lstm, with: { epochs: 40, retrain: false } }, arh, mean]
                backtest: { metrics: [rmse] }
                forecast: { levels: [], bounds: none }
                """);
        user.run("run", "p.yaml", "--out", "out").expect(0);
        assertThat(2 * score(user, "lstm")).isLessThan(score(user, "arh")).isLessThan(score(user, "mean"));
    }

    @Test
    void failsAloneWhereItsNativesCannotLoad() throws Exception {
        // A platform that the jar has no libraries for, and a cache that holds none.
        Workspace user = user().with(
                        "CURVECAST_OPTS",
                        "-Dorg.bytedeco.javacpp.platform=linux-ppc64le -Dorg.bytedeco.javacpp.cachedir=empty");
        user.write("p.yaml", "{ data: { use: arh-fourier }, models: [lstm, mean], forecast: { levels: [] } }");
        assertThat(user.run("run", "p.yaml", "--out", "out").expect(3).err())
                .contains("cannot load its native libraries");
        assertThat(user.table("out/scores.csv").column("model")).containsOnly("mean");
    }

    @Test
    void listingAndDescribingItLoadsNoNatives() throws Exception {
        Workspace user = Workspace.in(folder);
        assertThat(user.run("plugins", "list").expect(0).out()).contains("lstm");
        assertThat(user.run("plugins", "describe", "lstm").expect(0).out()).contains("learning-rate");
        assertThat(user.path("home/cache/natives")).doesNotExist();
    }

    private static double score(Workspace user, String model) throws IOException {
        return user.table("out/scores.csv").where("model", model).numbers("value")[0];
    }

    private static Map<Path, FileTime> natives() throws IOException {
        Map<Path, FileTime> libraries = new HashMap<>();
        try (Stream<Path> files = Files.walk(home.resolve("cache/natives"))) {
            for (Path file :
                    files.filter(file -> file.toFile().length() > 1 << 20).toList()) {
                libraries.put(file, Files.getLastModifiedTime(file));
            }
        }
        return libraries;
    }
}
