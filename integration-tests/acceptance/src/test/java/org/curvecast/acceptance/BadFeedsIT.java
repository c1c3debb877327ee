package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Victoria's demand from October 2013 to 08:00 on 13 January 2014, with its covariates through the 14th. */
class BadFeedsIT {
    private static final String PIPELINE = """
            data: { file: data.csv, value: demand, covariates: [temperature, holiday] }
            models: [ridge]
            backtest: { test: 0, refit: 50 }
            forecast: { horizon: 2 }
            """;

    @TempDir
    Path folder;

    /** Writes the file, after a change to the cells of each row: time, demand, temperature and holiday. */
    private static void write(Workspace user, Consumer<String[]> fault) throws IOException {
        StringBuilder text = new StringBuilder("time,demand,temperature,holiday\n");
        for (String[] row : Shared.rows("data/electricity-victoria.csv")) {
            if (row[0].compareTo("2013-10") > 0 && row[0].compareTo("2014-01-15") < 0) {
                row[1] = row[0].compareTo("2014-01-13T08") < 0 ? row[1] : "";
                fault.accept(row);
                text.append(String.join(",", row)).append('\n');
            }
        }
        user.write("data.csv", text.toString());
    }

    private static Consumer<String[]> from(String time, int column, UnaryOperator<String> change) {
        return row -> row[column] =
                row[0].compareTo(time) > 0 && !row[column].isEmpty() ? change.apply(row[column]) : row[column];
    }

    @Test
    void eachBadFeedIsNamedAndIsFatalWhenStrict() throws Exception {
        Workspace user = Workspace.in(folder);
        user.write("p.yaml", PIPELINE);
        write(user, row -> {});
        assertThat(user.run("fit", "p.yaml", "--save", "m.model", "--strict")
                        .expect(0)
                        .err())
                .doesNotContain("warning");
        // Faults of different columns share a file.
        List<Map<String, Consumer<String[]>>> files = List.of(
                Map.of(
                        "no 'temperature' after 2014-01-14 10:00", from("2014-01-14T10:30", 2, cell -> ""),
                        "at 2014-01-13 07:30, a spike",
                                from("2014-01-13T07:30", 1, cell -> "" + 10 * Double.parseDouble(cell))),
                Map.of(
                        "no 'holiday' from 2014-01-14", from("2014-01-14", 3, cell -> ""),
                        "at 2014-01-14 00:00, far outside",
                                from("2014-01-14", 2, cell -> "" + (273.15 + Double.parseDouble(cell)))));
        for (Map<String, Consumer<String[]>> faults : files) {
            write(user, row -> faults.values().forEach(fault -> fault.accept(row)));
            String warnings =
                    user.run("predict", "m.model", "data.csv").expect(0).err();
            faults.keySet().forEach(message -> assertThat(warnings).containsOnlyOnce(message));
            for (String command : List.of(
                    "run p.yaml --out out",
                    "predict m.model data.csv",
                    "forecast data.csv --value demand --covariates temperature,holiday --horizon 2")) {
                Outcome strict =
                        user.run((Object[]) (command + " --strict").split(" ")).expect(2);
                faults.keySet().forEach(message -> assertThat(strict.err()).containsOnlyOnce(message));
                assertThat(strict.out()).isEmpty();
            }
        }
        assertThat(user.path("out")).doesNotExist();
    }

    @Test
    void aSensorThatEndedEarlyIsNamed() throws Exception {
        Workspace user = Workspace.in(folder);
        Path sensors = Shared.file("data/pedestrians-four-sensors-2016.csv");

        assertThat(user.run("forecast", sensors, "--series", "sensor", "--model", "naive")
                        .expect(0)
                        .err())
                .contains("'Melbourne Central' ends in 2016-09", "(filled)");
        assertThat(user.run("forecast", sensors, "--series", "sensor", "--model", "naive", "--strict")
                        .expect(2)
                        .out())
                .isEmpty();
    }
}
