package org.curvecast.engine;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.work.Channel;
import org.curvecast.registry.Registry;

/**
 * All that was done with one model.
 *
 * @param plan the model
 * @param tested its backtest
 * @param ahead its forecast
 * @param time the time spent on it
 */
record ModelRun(ModelPlan plan, ModelBacktest tested, ModelForecast ahead, Duration time) {
    static ModelRun of(Job job, ModelPlan model, Registry registry, Channel channel) {
        long started = System.nanoTime();
        Rolling rolling = new Rolling(job, model, registry, channel);
        ModelBacktest tested = new ModelBacktest(job, rolling, channel);
        ModelForecast ahead = ModelForecast.of(job, rolling, channel);
        return new ModelRun(model, tested, ahead, Duration.ofNanos(System.nanoTime() - started));
    }

    ModelResult result(Job job, Standings standings) {
        Map<String, Object> chosen = new LinkedHashMap<>(ahead.chosen());
        if (!tested.tuned().isEmpty()) {
            chosen.put("backtest", tested.tuned());
        }
        return new ModelOutcome(
                plan.name(),
                ahead.curves(),
                tested.curves(),
                tested.scores(),
                standings.skill(tested),
                standings.pValue(tested),
                Collections.unmodifiableMap(chosen),
                job.hasCovariates() && !plan.estimator().takesCovariates() ? List.of("without covariates") : List.of(),
                time,
                ahead.model());
    }
}
