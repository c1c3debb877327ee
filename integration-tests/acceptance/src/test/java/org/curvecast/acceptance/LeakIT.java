package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LeakIT {
    private static final int CURVES = 70;
    private static final int POINTS = 8;
    /** The first curve that differs between the two files. */
    private static final int CHANGED = 62;

    private static final String PIPELINE = """
            data: { file: data.csv, time: time, value: load, covariates: [heat], curve: day }
            transforms: [sqrt, { use: detrend, covariates: true }]
            models:
              - arh
              - { use: auto, transforms: [] }
              - { use: auto, name: auto-within, with: { candidates: [arh, mean+deseason, naive], window: 10 } }
              - { use: arh, name: tuned, tune: { components: [1, 2, 4], order: [1, 2] } }
              - { use: mean, transforms: [] }
              - seasonal-naive
              - { use: arh, name: logs, transforms: [log, smooth, { use: deseason, covariates: true }] }
              - { use: arh, name: changes, transforms: [box-cox, { use: difference, covariates: true }] }
              - use: arh
                name: waves
                transforms: [{ use: smooth, with: { basis: fourier } }, { use: resample, with: { points: 5 } }]
            backtest: { test: 13, horizon: 3, covariates: forecast }
            """;

    @Test
    void changingLaterCurvesLeavesEveryEarlierForecastAsItWas(@TempDir Path folder) throws Exception {
        Table before = backtest(Workspace.in(folder), 1);
        Table after = backtest(Workspace.in(folder), 5);

        assertThat(forecasts(after, true)).hasSizeGreaterThan(1000).isEqualTo(forecasts(before, true));
        assertThat(forecasts(after, false)).isNotEqualTo(forecasts(before, false));
    }

    private static Table backtest(Workspace user, double factor) throws Exception {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("time,load,heat\n");
        double level = 0;
        for (int t = 0; t < CURVES; t++) {
            level = 0.7 * level + random.nextGaussian();
            for (int j = 0; j < POINTS; j++) {
                double scale = t >= CHANGED ? factor : 1;
                double heat = scale * (10 + random.nextGaussian());
                double load = scale * (50 + 0.2 * t + 3 * level * Math.sin(j) + random.nextGaussian()) + heat;
                // Filling these gaps from both sides would reach the changed curves.
                boolean gap = t == CHANGED - 3 || (t == CHANGED - 1 && j >= POINTS - 2);
                text.append(day(t).atTime(3 * j, 0))
                        .append(gap ? ",," : "," + load + "," + heat)
                        .append('\n');
            }
        }
        user.write("data.csv", text.toString());
        user.write("p.yaml", PIPELINE);
        user.run("run", "p.yaml", "--out", "out").expect(0);
        return user.table("out/backtest.csv");
    }

    /** Returns the rows whose origins precede the changed curves, or the others, without their actual values. */
    private static List<List<String>> forecasts(Table table, boolean earlier) {
        List<String> curves = table.column("curve");
        double[] steps = table.numbers("step");
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < steps.length; i++) {
            LocalDate lastKnown = LocalDate.parse(curves.get(i)).minusDays((long) steps[i]);
            if (lastKnown.isBefore(day(CHANGED)) == earlier) {
                List<String> row = new ArrayList<>(table.rows().get(i));
                row.remove(table.header().indexOf("actual"));
                rows.add(row);
            }
        }
        return rows;
    }

    private static LocalDate day(int index) {
        return LocalDate.of(2024, 1, 1).plusDays(index);
    }
}
