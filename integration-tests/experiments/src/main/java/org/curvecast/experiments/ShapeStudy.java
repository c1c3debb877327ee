package org.curvecast.experiments;

import java.util.List;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;

/** Sets Jiao and Ombao's forecaster against ARH. Our copy of their paper ends before its own figures. */
final class ShapeStudy {
    private ShapeStudy() {}

    /** Fixes the state counts, which saves the cross-validation that takes most of a fit. */
    static Pipeline withGivenStates(Pipeline pipeline, int phaseStates) {
        return pipeline.with("models.shape.with.phase-states", phaseStates)
                .with("models.shape.with.amplitude-states", 1);
    }

    /** Returns the errors, averaged over the runs, and their ratios to those of ARH. */
    static List<Table> tables(String title, List<Results> runs) {
        Table table = new Table(title, "Model", "Amplitude distance", "Distance over arh's", "RMSE", "RMSE over arh's");
        for (String model : List.of("shape", "arh", "mean")) {
            double distance = mean(runs, model, "amplitude-distance");
            double rmse = mean(runs, model, "rmse");
            table.add(
                    model,
                    distance,
                    distance / mean(runs, "arh", "amplitude-distance"),
                    rmse,
                    rmse / mean(runs, "arh", "rmse"));
        }
        return List.of(table);
    }

    private static double mean(List<Results> runs, String model, String metric) {
        return runs.stream()
                .mapToDouble(run -> Lab.score(run, model, metric))
                .average()
                .orElseThrow();
    }
}
