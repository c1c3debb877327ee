package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The seasonal model through the command. */
class SfarIT {
    @TempDir
    Path folder;

    @Test
    void theExampleFindsTheSeason() throws Exception {
        Workspace user = Workspace.in(folder);

        user.run("run", Distribution.example("sfar.yaml"), "--out", "out").expect(0);

        Table rmse = user.table("out/scores.csv").where("metric", "rmse");
        for (String model : List.of("sfar", "sfar-least-squares", "sfar-factors")) {
            assertThat(score(rmse, model))
                    .isLessThan(score(rmse, "seasonal-naive"))
                    .isLessThan(score(rmse, "arh"));
        }
    }

    /** Table 2 of Zamani and others gives 3.04 and 6.08 at k = 1, and over 24 from k = 2 on. */
    @Test
    void scoresFlagstaffsWeekdaysAsWellAsThePaperWithAnyComponents() throws Exception {
        Workspace user = Workspace.in(folder);
        Files.copy(Shared.file("data/pedestrians-flagstaff-2016.csv"), user.path("counts.csv"));
        StringBuilder models = new StringBuilder();
        for (String method : List.of("moments", "least-squares", "predictive-factors")) {
            for (int k = 1; k <= 6; k++) {
                models.append(
                        "  - { use: sfar, name: %1$s-%2$d, with: { period: 7, method: %1$s, components: %2$d } }\n"
                                .formatted(method, k));
            }
        }
        user.write("p.yaml", """
                data: { file: counts.csv, curve: day, days: [mon, tue, wed, thu, fri] }
                transforms: [sqrt, { use: smooth, with: { basis: fourier, size: 11 } }]
                backtest: { test: 231, scale: transformed, metrics: [mae, rmse] }
                forecast: { levels: [], bounds: none }
                models:
                """ + models);

        user.run("run", "p.yaml", "--out", "out").expect(0);

        Table scores = user.table("out/scores.csv");
        assertThat(Arrays.stream(scores.where("metric", "mae").numbers("value")).boxed())
                .hasSize(18)
                .allMatch(mae -> mae <= 3.04);
        assertThat(Arrays.stream(scores.where("metric", "rmse").numbers("value"))
                        .boxed())
                .hasSize(18)
                .allMatch(rmse -> rmse <= 6.08);
        // NumPy, from the same formula.
        assertThat(score(scores.where("metric", "rmse"), "moments-1")).isCloseTo(5.37, withinPercentage(1));
    }

    private static double score(Table scores, String model) {
        return scores.where("model", model).numbers("value")[0];
    }
}
