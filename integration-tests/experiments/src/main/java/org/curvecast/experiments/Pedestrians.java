package org.curvecast.experiments;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;

/** Zamani and others' Table 2: weekdays at Melbourne's Flagstaff station, forecast one day ahead. */
final class Pedestrians implements Experiment {
    /** MAE and RMSE, as printed, for 1 to 6 components. */
    private static final Map<String, List<String>> PAPER = Map.of(
            "moments",
            List.of(
                    "3.04 / 6.08",
                    "135.19 / 138.09",
                    "139.46 / 142.09",
                    "155.52 / 157.62",
                    "165.34 / 168.06",
                    "180.86 / 186.92"),
            "least-squares",
            List.of(
                    "3.025 / 6.073",
                    "24.55 / 24.70",
                    "27.65 / 27.88",
                    "30.07 / 30.41",
                    "32.60 / 33.23",
                    "33.20 / 34.01"));

    @Override
    public String name() {
        return "pedestrians";
    }

    @Override
    public List<Table> run(Lab lab) {
        Pipeline pipeline = lab.pipeline(name(), "the R package sugrrants");
        List<Results> runs = IntStream.rangeClosed(1, lab.quick() ? 2 : 6)
                .mapToObj(components -> lab.run(SfarOperator.withComponents(pipeline, components)))
                .toList();
        Table table = new Table(
                "Errors in the smoothed square roots of hourly counts",
                "Model",
                "k",
                "Paper's MAE / RMSE",
                "MAE",
                "RMSE");
        for (String method : SfarOperator.METHODS) {
            List<String> printed = PAPER.get(method);
            for (int run = 0; run < runs.size(); run++) {
                add(table, runs.get(run), method, run + 1, printed == null ? "" : printed.get(run));
            }
        }
        add(table, runs.get(0), "seasonal-naive", "", "3.67 / 6.46");
        add(table, runs.get(0), "mean", "", "");
        return List.of(table);
    }

    private static void add(Table table, Results results, String model, Object components, String printed) {
        table.add(model, components, printed, Lab.score(results, model, "mae"), Lab.score(results, model, "rmse"));
    }
}
