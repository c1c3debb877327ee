package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code arbx} from a descriptor alone. */
class ArbxIT {
    @TempDir
    Path folder;

    @Test
    void equalsArhWithoutWeightsOrCovariatesOnADyadicGrid() throws Exception {
        Workspace user = Workspace.in(folder);
        user.write("p.yaml", """
                data: { use: arh-fourier, with: { curves: 80, points: 32 } }
                models:
                  - { use: arbx, with: { beta: 0, components: 5 } }
                  - { use: arh, with: { components: 5 } }
                backtest: { test: 4, horizon: 3 }
                """);
        user.run("run", "p.yaml", "--out", "out", "--host", "felix").expect(0);
        Table backtest = user.table("out/backtest.csv");
        assertThat(backtest.where("model", "arbx").numbers("forecast"))
                .isNotEmpty()
                .containsExactly(backtest.where("model", "arh").numbers("forecast"), within(1e-9));
    }

    @Test
    void forecastsAStationsMonthsFromItsWeatherOnTheRealDays() throws Exception {
        Workspace user = Workspace.in(folder);
        Files.copy(Shared.file("data/pm10-normandy.csv"), user.path("pm10.csv"));
        user.write("p.yaml", """
                data:
                  file: pm10.csv
                  where: [station=jus]
                  time: date
                  value: pm10
                  covariates: [temperature, pressure, wind, gradient]
                  curve: month
                  fill: neighbours
                models:
                  - arbx
                  - { use: arbx, name: paper, with: { components: log2-sqrt }, transforms: [{ use: detrend, with: { degree: 2 } }, deseason] }
                  - naive
                backtest: { test: 11, metrics: [rmse, besov] }
                forecast: { horizon: 2 }
                """);
        user.run("run", "p.yaml", "--out", "out").expect(0);
        Table forecast = user.table("out/forecast.csv").where("model", "arbx");
        assertThat(forecast.column("time"))
                .hasSize(31 + 28)
                .startsWith("2007-01-01")
                .endsWith("2007-02-28");
        Table scores = user.table("out/scores.csv");
        assertThat(Arrays.stream(scores.numbers("value"))).hasSize(6).allMatch(score -> score > 0 && score < 100);
        Table rmse = scores.where("metric", "rmse");
        assertThat(rmse.where("model", "arbx").numbers("value")[0])
                .isLessThan(rmse.where("model", "naive").numbers("value")[0]);
    }

    @Test
    void theExampleRunsAndBeatsTheLastCurve() throws Exception {
        Workspace user = Workspace.in(folder);
        user.run("run", Distribution.example("arbx.yaml"), "--out", "out").expect(0);
        Table besov = user.table("out/scores.csv").where("metric", "besov");
        assertThat(besov.where("model", "arbx").numbers("value")[0])
                .isLessThan(besov.where("model", "naive").numbers("value")[0]);
    }
}
