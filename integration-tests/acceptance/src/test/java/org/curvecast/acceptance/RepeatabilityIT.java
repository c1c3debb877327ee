package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RepeatabilityIT {
    @TempDir
    Path folder;

    @Test
    void outputsDependOnNeitherHostNorThreadsNorLocale() throws Exception {
        Workspace user = Workspace.in(folder);
        user.write("p.yaml", """
                seed: 7
                data: { use: arh-fourier, with: { curves: 200, points: 24 } }
                transforms: [detrend]
                models:
                  - arh
                  - { use: arh, name: tuned, tune: { components: [1, 2, 4], order: [1, 2] } }
                  - { use: arh, name: ridge, with: { method: ridge }, transforms: [] }
                  - mean
                backtest: { test: 40, horizon: 3, metrics: [rmse, mase] }
                forecast: { horizon: 2 }
                """);

        user.run("run", "p.yaml", "--out", "a", "--host", "jpms", "--threads", 1)
                .expect(0);
        user.with("CURVECAST_OPTS", "-Duser.language=de -Duser.country=DE -Duser.timezone=Asia/Kolkata")
                .run("run", "p.yaml", "--out", "b", "--host", "felix", "--threads", 5)
                .expect(0);

        assertThat(user.table("a/backtest.csv").where("step", "1").rows()).hasSize(4 * 40 * 24);
        for (String file : List.of("forecast.csv", "backtest.csv", "scores.csv")) {
            assertThat(user.read("b/" + file)).as(file).isEqualTo(user.read("a/" + file));
        }
        assertThat(withoutTimings(user.read("b/run.json"))).isEqualTo(withoutTimings(user.read("a/run.json")));
    }

    private static String withoutTimings(String json) {
        return json.replaceFirst("(?s)\n  \"timings\": \\{.*?\n  }", "");
    }
}
