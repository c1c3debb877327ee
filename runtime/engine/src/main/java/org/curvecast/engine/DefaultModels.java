package org.curvecast.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Estimator;
import org.curvecast.api.Options;
import org.curvecast.api.Problem;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** The models of a pipeline that names none. */
final class DefaultModels {
    private static final String MAIN = "arh";
    private static final String SEASONAL = "seasonal-naive";
    private static final List<String> COMPARED = List.of(MAIN, "naive", SEASONAL, "mean");

    private DefaultModels() {}

    /** Returns the job with the default models that suit its data, if it leaves them to the engine. */
    static Job complete(Job job, Registry registry, Journal journal, List<Problem> problems) {
        if (!job.plan().defaultModels()) {
            return job;
        }
        List<ModelPlan> models = new ArrayList<>();
        for (String name : job.backtest() ? COMPARED : List.of(MAIN)) {
            if (!name.equals(SEASONAL) || job.timeline().period() > 1) {
                registry.find(Kind.ESTIMATOR, name)
                        .map(estimator -> plan(estimator, job))
                        .ifPresent(models::add);
            }
        }
        if (models.isEmpty()) {
            problems.add(job.plan()
                    .places()
                    .at("models", "The default model, " + MAIN + ", is not installed. Name a model."));
        }
        List<ModelPlan> suited = models.stream()
                .filter(model -> Needs.unmet(job, model).isEmpty())
                .toList();
        if (suited.isEmpty()) {
            return job.withModels(models.stream().limit(1).toList());
        }
        models.stream()
                .filter(model -> !suited.contains(model))
                .forEach(model -> journal.note(model.name() + " is left out, as it needs more curves."));
        return job.withModels(suited);
    }

    private static ModelPlan plan(Estimator estimator, Job job) {
        List<Options> defaults = List.of(Options.of(estimator, Map.of()));
        return new ModelPlan(
                estimator.name(), estimator, defaults, List.of(), job.plan().transforms(), "models");
    }
}
