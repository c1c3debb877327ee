package org.curvecast.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.curvecast.api.Estimator;
import org.curvecast.api.InputException;
import org.curvecast.api.internal.Spelling;
import org.curvecast.data.Precedent;
import org.curvecast.data.Series;
import org.curvecast.engine.backtest.ErrorLog;
import org.curvecast.engine.backtest.Issue;
import org.curvecast.engine.backtest.Limits;
import org.curvecast.engine.backtest.Past;
import org.curvecast.engine.backtest.Scale;
import org.curvecast.engine.band.Errors;
import org.curvecast.engine.descriptor.Filled;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.plan.DataPlan;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.saved.ModelFile;
import org.curvecast.engine.saved.SavedFit;
import org.curvecast.engine.saved.SavedSeries;
import org.curvecast.engine.work.Channel;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;
import org.jspecify.annotations.Nullable;

/** Fits one model on one series as the final forecast of a run does, and keeps what a later forecast needs. */
final class Fitting {
    private Fitting() {}

    /** Returns a plan with its one model to save: the one named, or else its only one. */
    static Plan choose(Plan plan, Optional<String> name, Registry registry, Listener listener) {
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
        listener.note("The pipeline has no model named " + name.get()
                + ", so that estimator is fitted with its default options.");
        return plan.withModels(List.of(DefaultModels.plan(estimator, plan)));
    }

    /** Fits every series of a sweep. One of several that fails is left out. */
    static ModelFile fit(Sweep sweep, Registry registry) {
        record Fitted(Job job, SavedSeries series) {}
        sweep.requireSound(false);
        ModelFile.Draft draft = new ModelFile.Draft();
        AtomicReference<@Nullable Job> first = new AtomicReference<>();
        Map<String, String> failures = sweep.all(
                (index, journal) -> {
                    Job job = sweep.job(index, false, journal);
                    return new Fitted(job, placed(job, () -> fit(job, registry, journal)));
                },
                fitted -> {
                    first.compareAndSet(null, fitted.job());
                    draft.add(fitted.series(), registry);
                });
        Job job = first.get();
        if (job == null) {
            throw new InputException("Every series failed, so nothing was saved.");
        }
        return draft.finish(job.plan().models().get(0).name(), descriptor(job), failures);
    }

    private static SavedSeries placed(Job job, Supplier<SavedSeries> fit) {
        ModelPlan model = job.plan().models().get(0);
        try {
            return fit.get();
        } catch (InputException refused) {
            throw new InputException(
                    List.of(job.plan().places().at(model.key(), model.name() + ": " + PluginCall.reason(refused))));
        }
    }

    /** Returns the descriptor of a job, with the name of the data file but not the folders above it. */
    private static Map<String, Object> descriptor(Job job) {
        Map<String, Object> descriptor = new LinkedHashMap<>(Filled.descriptor(job.plan()));
        if (job.plan().data().orElseThrow() instanceof DataPlan.FromFile from) {
            descriptor.computeIfPresent(
                    "data",
                    (key, given) -> Provenance.merged(
                            given, Map.of("file", String.valueOf(from.file().getFileName()))));
        }
        return descriptor;
    }

    /** Fits the one model of a job. */
    private static SavedSeries fit(Job job, Registry registry, Journal journal) {
        ModelPlan model = job.plan().models().get(0);
        Channel channel = journal.channel(model.name());
        Rolling rolling = new Rolling(job, model, registry, channel);
        boolean covariates = job.hasCovariates() && model.estimator().takesCovariates();

        int lead = job.finalPast().lead();
        Recipe recipe = rolling.recipe(job.finalPast(), job.size());
        SortedMap<Integer, SavedFit> fits =
                new TreeMap<>(Map.of(lead, fit(job, rolling, recipe, job.finalPast(), channel)));
        // Newer data may know its covariates ahead where this does not, or the reverse. Each case has its own errors.
        for (int other : covariates ? List.of(0, job.horizon()) : List.<Integer>of()) {
            Past past = new Past(job.filling(), job.timeline(), other);
            try {
                fits.computeIfAbsent(other, key -> fit(job, rolling, rolling.recipe(past, job.size()), past, channel));
            } catch (InputException refused) {
                channel.warn("It could not also be fitted with covariates known " + other + " curves ahead: "
                        + refused.getMessage());
            }
        }

        Series series = job.series();
        return new SavedSeries(
                series.name(),
                Provenance.data(series),
                Precedent.of(series, job.plan().data().orElseThrow().keys(), covariates),
                Limits.of(job.plan().bounds(), series.curves()).firstNegative() < job.size(),
                recipe.fewestCurves(job.timeline()),
                model.transforms().stream()
                        .mapToInt(plan -> plan.transform().droppedCurves(plan.options(), job.timeline()))
                        .sum(),
                List.copyOf(fits.values()));
    }

    private static SavedFit fit(Job job, Rolling rolling, Recipe recipe, Past past, Channel channel) {
        int origin = job.size();
        // Even without bands, errors update a curve that has begun. Only a costly model is spared the fits for them.
        boolean spared = job.levels().isEmpty()
                && job.series().partial().isEmpty()
                && recipe.estimator().isCostly();
        List<Issue> earlier = spared ? List.of() : rolling.before(past, recipe, origin, job.horizon(), Scale.DATA);
        ErrorLog log = new ErrorLog(earlier, past, job.finisher(past).limits(), job.errors());
        List<Errors> errors = new ArrayList<>();
        IntStream.rangeClosed(1, Math.min(job.horizon(), origin)).forEach(step -> errors.add(log.before(origin, step)));
        while (!errors.isEmpty() && errors.get(errors.size() - 1).own().length == 0) {
            errors.remove(errors.size() - 1);
        }

        FittedModel model = rolling.fitter(past).fit(recipe, origin, channel).model();
        Map<String, Object> chosen = new LinkedHashMap<>(rolling.tuned(recipe));
        chosen.putAll(model.chosen());
        return new SavedFit(past.lead(), model, errors, chosen);
    }
}
