package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The El Niño example, on an unpacked archive. */
@DisabledOnOs(OS.WINDOWS)
class ExampleIT {
    @TempDir
    static Path folder;

    private static Workspace user;
    private static Outcome run;

    @BeforeAll
    static void unpackAndRun() throws Exception {
        user = Workspace.in(folder);
        Path place = Files.createDirectory(folder.resolve("my tools"));
        Path archive =
                Distribution.files(Distribution.TARGET, "curvecast-*.tar.gz").get(0);
        user.starting("tar").run("-xzf", archive, "-C", place).expect(0);
        Path unpacked = Distribution.files(place, "curvecast-*").get(0);
        Path link =
                Files.createSymbolicLink(folder.resolve("link"), folder.relativize(unpacked.resolve("bin/curvecast")));
        run = user.starting(link)
                .run("run", unpacked.resolve("examples/elnino.yaml"))
                .expect(0);
    }

    @Test
    void printsTheModelsInTheOrderOfTheirScores() throws IOException {
        Table scores = user.table("curvecast-out/elnino/scores.csv").where("metric", "rmse");
        List<String> bestFirst = scores.column("model").stream()
                .sorted(Comparator.comparingDouble(
                        model -> scores.where("model", model).numbers("value")[0]))
                .toList();
        List<String> printed = run.out()
                .lines()
                .map(line -> line.strip().split(" +"))
                .filter(cells -> cells[0].matches("\\d+"))
                .map(cells -> cells[1])
                .toList();

        assertThat(printed).contains("arh", "naive").isEqualTo(bestFirst);
    }

    @Test
    void forecastsTheYearAfterTheData() throws IOException {
        Table forecast = user.table("curvecast-out/elnino/forecast.csv");
        List<String> lastYear = Table.of(Files.readString(Distribution.example("elnino.csv")))
                .where("YEAR", "2010")
                .rows()
                .get(0);

        assertThat(forecast.header()).startsWith("series", "model", "step", "curve", "index", "time", "forecast");
        assertThat(forecast.column("curve")).containsOnly("2011");
        assertThat(forecast.where("model", "naive").numbers("forecast"))
                .containsExactly(lastYear.stream()
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray());
    }

    @Test
    void scoresFollowFromTheBacktestFile() throws IOException {
        Table backtest = user.table("curvecast-out/elnino/backtest.csv").where("model", "arh");
        double[] actual = backtest.numbers("actual");
        double[] forecast = backtest.numbers("forecast");
        double squares = IntStream.range(0, actual.length)
                .mapToDouble(i -> Math.pow(actual[i] - forecast[i], 2))
                .sum();
        Table scores = user.table("curvecast-out/elnino/scores.csv");

        assertThat(actual).hasSize(12 * 12);
        assertThat(scores.where("model", "arh").where("metric", "rmse").numbers("value"))
                .containsExactly(new double[] {Math.sqrt(squares / actual.length)}, within(1e-12));
    }

    @Test
    void recordsTheRunAndShowsNoProgressOffATerminal() throws IOException {
        assertThat(user.read("curvecast-out/elnino/run.json")).contains("elnino.csv", "\"arh\"");
        assertThat(run.err()).doesNotContain("\r", "WARNING").contains("curvecast-out/elnino");
    }
}
