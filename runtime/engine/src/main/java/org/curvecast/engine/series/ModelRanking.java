package org.curvecast.engine.series;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.curvecast.api.Goal;
import org.curvecast.engine.backtest.DieboldMariano;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.work.RunContext;
import org.curvecast.registry.Registry;

/** Compares each model's backtest with the leader's and with the best baseline's, by the first metric at step 1. */
final class ModelRanking {
    private final SeriesJob job;
    private final Goal goal;
    private final Optional<ModelBacktest> leader;
    private final Optional<Map.Entry<String, ModelBacktest>> baseline;

    ModelRanking(SeriesJob job, List<ModelRun> runs, Registry registry, RunContext context) {
        this.job = job;
        goal = job.goal();
        Comparator<ModelBacktest> order = Comparator.comparingDouble(tested -> badness(tested.scores()));
        leader = runs.stream().map(ModelRun::tested).min(order);
        Map<String, ModelBacktest> baselines = new LinkedHashMap<>();
        if (job.test() > 0 && goal.equals(Goal.LOW) && !runs.isEmpty()) {
            runs.stream()
                    .filter(run -> DefaultModels.BASELINES.contains(
                            run.plan().estimator().name()))
                    .forEach(run -> baselines.put(run.plan().name(), run.tested()));
            if (baselines.isEmpty()) {
                DefaultModels.baselines(job, registry)
                        .forEach(plan -> unseen(job, plan, registry, context)
                                .ifPresent(tested -> baselines.put(plan.name(), tested)));
            }
        }
        baseline = baselines.entrySet().stream().min(Map.Entry.comparingByValue(order));
    }

    /** Backtests a baseline that the pipeline does not list, for its first score alone. */
    private static Optional<ModelBacktest> unseen(
            SeriesJob job, ModelPlan plan, Registry registry, RunContext context) {
        SeriesJob lean = job.withFirstScoreAlone();
        return PluginCall.orElse(
                () -> Optional.of(
                        new ModelBacktest(lean, new RollingOriginCache(lean, plan, registry, context), context)),
                fault -> Optional.empty());
    }

    /** Returns a number that is lower for a better model. */
    double badness(List<StepScore> scores) {
        return scores.isEmpty() ? 0 : goal.badness(scores.get(0).value());
    }

    Optional<String> baseline() {
        return baseline.map(Map.Entry::getKey);
    }

    OptionalDouble skill(ModelBacktest tested) {
        double skill = baseline.map(best -> 1
                        - tested.scores().get(0).value()
                                / best.getValue().scores().get(0).value())
                .orElse(Double.NaN);
        return Double.isFinite(skill) ? OptionalDouble.of(skill) : OptionalDouble.empty();
    }

    OptionalDouble pValue(ModelBacktest tested) {
        // Forecasts of one and the same curve are no sample of curves.
        return leader.filter(best -> !best.equals(tested) && !job.leavesOneOut())
                .map(best -> DieboldMariano.pValue(tested.leadingLosses(), best.leadingLosses()))
                .orElse(OptionalDouble.empty());
    }
}
