package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real data, against the scores that R gave. */
class PeersIT {
    @TempDir
    Path folder;

    @Test
    void forecastsVictoriaWithoutADescriptor() throws Exception {
        Path data = Shared.file("data/electricity-victoria.csv");

        Table forecast = Workspace.in(folder)
                .run("forecast", data, "--value", "demand", "--curve", "day", "--model", "arh")
                .expect(0)
                .table();

        assertThat(forecast.column("curve")).hasSize(48).containsOnly("2015-01-01");
        assertThat(forecast.column("series")).containsOnly("demand");
        assertThat(forecast.column("model")).containsOnly("arh");
    }

    @ParameterizedTest
    @CsvSource({
        "elnino-1and2.csv,               curve: row,    14, 1.334,",
        "pm10-graz.csv,                  curve: row,    40, 22.08, 34.58",
        "pedestrians-flagstaff-2016.csv, curve: day,    91, 835.7, 471.7",
        "electricity-victoria.csv,       value: demand, 91, 475.5, 400.8"
    })
    void baselinesScoreAsInR(String file, String key, int test, double naive, Double weekly) throws Exception {
        Workspace user = Workspace.in(folder);
        Files.copy(Shared.file("data/" + file), user.path(file));
        user.write("p.yaml", """
                data: { file: %s, %s }
                models: [naive, { use: seasonal-naive, with: { period: 7 } }]
                backtest: { test: %d, metrics: [rmse] }
                forecast: { levels: [], bounds: none }
                """.formatted(file, key, test));

        user.run("run", "p.yaml", "--out", "out").expect(0);

        Table scores = user.table("out/scores.csv");
        assertThat(scores.where("model", "naive").numbers("value")[0]).isCloseTo(naive, withinPercentage(0.5));
        if (weekly != null) {
            assertThat(scores.where("model", "seasonal-naive").numbers("value")[0])
                    .isCloseTo(weekly, withinPercentage(0.5));
        }
    }
}
