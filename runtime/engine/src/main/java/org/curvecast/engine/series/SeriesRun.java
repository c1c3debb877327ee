package org.curvecast.engine.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.engine.backtest.ScoringScale;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.work.MessageLog;
import org.curvecast.registry.Registry;

/** Runs all models on one series, so that each fails alone, and ranks them. */
public final class SeriesRun {
    private SeriesRun() {}

    public static SeriesOutcome run(SeriesJob job, Registry registry, MessageLog log) {
        List<ModelPlan> plans = job.plan().models();
        Map<String, Throwable> faults = new ConcurrentHashMap<>();
        List<ModelRun> runs =
                log.workers().map(plans.size(), i -> attempt(job, plans.get(i), registry, log, faults)).stream()
                        .flatMap(Optional::stream)
                        .toList();
        Map<String, String> failures = new LinkedHashMap<>();
        List<Problem> refusals = new ArrayList<>();
        for (ModelPlan plan : plans) {
            Throwable fault = faults.get(plan.name());
            if (fault != null) {
                failures.put(plan.name(), PluginCall.reason(fault));
            }
            if (fault instanceof InputException) {
                refusals.add(job.plan().places().at(plan.key(), plan.name() + ": " + PluginCall.reason(fault)));
            }
        }
        if (refusals.size() == plans.size()) {
            throw new InputException(refusals);
        }
        failures.keySet().forEach(name -> log.failure(name, Objects.requireNonNull(faults.get(name))));
        ModelRanking ranking =
                new ModelRanking(job, runs, registry, log.context("baseline").muted());
        List<ModelOutcome> models =
                runs.stream().map(run -> run.result(job, ranking)).toList();
        List<String> caveats = caveats(job);
        return new SeriesOutcome(
                job.series().name(),
                models,
                models.stream()
                        .sorted(Comparator.comparingDouble(model -> ranking.badness(model.scores())))
                        .toList(),
                ranking.baseline(),
                job.levels(),
                Collections.unmodifiableMap(failures),
                caveats,
                log.warnings(),
                RunRecord.of(job, registry, models, failures, caveats, log),
                job);
    }

    private static Optional<ModelRun> attempt(
            SeriesJob job, ModelPlan plan, Registry registry, MessageLog log, Map<String, Throwable> faults) {
        Optional<Problem> shortfall = DataRequirements.unmet(job, plan);
        if (shortfall.isPresent()) {
            faults.put(plan.name(), new InputException(List.of(shortfall.get())));
            return Optional.empty();
        }
        return PluginCall.orElse(
                () -> Optional.of(ModelRun.of(job, plan, registry, log.context(plan.name()))), fault -> {
                    faults.put(plan.name(), fault);
                    return Optional.empty();
                });
    }

    private static List<String> caveats(SeriesJob job) {
        List<String> caveats = new ArrayList<>();
        if (job.isReconciled()) {
            caveats.add("The forecasts and scores are those after reconciling, so the series add up to their totals.");
        }
        if (job.test() > 0
                && job.plan().models().stream()
                        .anyMatch(model -> !model.estimator().isOutsideForecast()
                                && ModelInputs.of(job, model)
                                                .tested(job.timing().ofTest(job.size() - 1))
                                                .lead()
                                        > 0)) {
            caveats.add(
                    "The covariates of each test curve counted as known. Set backtest.covariates to forecast to do without.");
        }
        if (job.test() > 0 && !job.scale().equals(ScoringScale.DATA)) {
            caveats.add(
                    "The scores and backtest.csv are on the scale of the shared transforms. The forecast is in the data's units.");
        }
        if (job.test() > 0 && job.timing().isStated()) {
            Cutoff last = job.timing().ofTest(job.size() - 1);
            caveats.add("Each test curve was forecast ahead of its start: "
                    + job.series().labels().curve(last.target()) + " at "
                    + SeriesTiming.text(last.issued().orElseThrow()) + ", from the values up to "
                    + SeriesTiming.text(job.timing().clock().end(last.origin(), last.known())) + ".");
        }
        if (job.test() > 0 && job.observed() > 0) {
            caveats.add("The first " + job.observed()
                    + " points of each test curve counted as known, and step 1 is scored on the rest.");
        }
        if (job.plan().data().orElseThrow().keys().find(DataKeys.RESCALE).isPresent()) {
            caveats.add("data.rescale took its range from the whole data, the test curves included.");
        }
        return List.copyOf(caveats);
    }
}
