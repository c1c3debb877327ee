package org.curvecast.engine.batch;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.curvecast.api.Estimator;
import org.curvecast.api.InputException;
import org.curvecast.api.internal.Spelling;
import org.curvecast.engine.descriptor.PlanWriter;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.DataPlan;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.saved.ModelFile;
import org.curvecast.engine.saved.SavedSeries;
import org.curvecast.engine.series.DefaultModels;
import org.curvecast.engine.series.RunRecord;
import org.curvecast.engine.series.SeriesFitter;
import org.curvecast.engine.series.SeriesJob;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;
import org.jspecify.annotations.Nullable;

/** Chooses the model to save, fits it on every series, and packs the fits into a model file. */
public final class SavedModelFitter {
    private SavedModelFitter() {}

    /** Returns a plan with its one model to save: the one named, or else its only one. */
    public static Plan choose(Plan plan, Optional<String> name, Registry registry, Consumer<String> notes) {
        List<String> names = plan.models().stream().map(ModelPlan::name).toList();
        if (!plan.problems().isEmpty() || (name.isEmpty() && names.size() <= 1)) {
            return plan;
        }
        if (name.isEmpty()) {
            throw new InputException(List.of(plan.places()
                    .at(
                            "models",
                            "The pipeline has several models. Name the one to fit, as with --model: "
                                    + String.join(", ", names) + ".")));
        }
        if (names.contains(name.get())) {
            return plan.withModels(List.of(plan.models().get(names.indexOf(name.get()))));
        }
        if (plan.defaultModels()) {
            return plan.withModels(List.of(DefaultModels.plan(registry.get(Kind.ESTIMATOR, name.get()), plan)));
        }
        Estimator estimator = registry.find(Kind.ESTIMATOR, name.get())
                .orElseThrow(() -> new InputException(List.of(plan.places()
                        .at(
                                "models",
                                "The pipeline has no model '" + name.get() + "'. "
                                        + Spelling.hint(name.get(), names)))));
        notes.accept("The pipeline has no model named " + name.get()
                + ", so that estimator is fitted with its default options.");
        return plan.withModels(List.of(DefaultModels.plan(estimator, plan)));
    }

    /** Fits every series of a batch. One of several that fails is left out. */
    public static ModelFile fit(SeriesBatch batch, Registry registry) {
        record Fitted(SeriesJob job, SavedSeries series) {}
        batch.requireSound(false);
        ModelFile.Draft draft = new ModelFile.Draft();
        AtomicReference<@Nullable Fitted> latest = new AtomicReference<>();
        Map<String, String> failures = batch.scheduler()
                .all(
                        (index, log) -> {
                            SeriesJob job = batch.job(index, false, log);
                            return new Fitted(job, placed(job, () -> SeriesFitter.fit(job, registry, log)));
                        },
                        fitted -> {
                            latest.accumulateAndGet(
                                    fitted,
                                    (best, next) -> best != null && end(best.job()) >= end(fitted.job()) ? best : next);
                            draft.add(fitted.series(), registry);
                        });
        Fitted last = latest.get();
        if (last == null) {
            throw new InputException("Every series failed, so nothing was saved.");
        }
        SeriesJob job = last.job();
        if (batch.isSeveral()) {
            SeriesFitter.newcomer(job, last.series(), registry, batch.data().quietLog())
                    .ifPresent(newcomer -> draft.addNewcomer(newcomer, registry));
        }
        return draft.finish(job.plan().models().get(0).name(), descriptor(job), failures);
    }

    private static long end(SeriesJob job) {
        return job.timeline().position(job.size());
    }

    private static SavedSeries placed(SeriesJob job, Supplier<SavedSeries> fit) {
        ModelPlan model = job.plan().models().get(0);
        try {
            return fit.get();
        } catch (InputException refused) {
            throw new InputException(
                    List.of(job.plan().places().at(model.key(), model.name() + ": " + PluginCall.reason(refused))));
        }
    }

    /** Returns the descriptor of a job, with the name of the data file but not the folders above it. */
    private static Map<String, Object> descriptor(SeriesJob job) {
        Map<String, Object> descriptor = new LinkedHashMap<>(PlanWriter.descriptor(job.plan()));
        if (job.plan().data().orElseThrow() instanceof DataPlan.FromFile from) {
            descriptor.computeIfPresent(
                    "data",
                    (key, given) -> RunRecord.merged(
                            given, Map.of("file", String.valueOf(from.file().getFileName()))));
        }
        return descriptor;
    }
}
