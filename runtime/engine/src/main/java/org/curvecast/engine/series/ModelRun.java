package org.curvecast.engine.series;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.curvecast.engine.backtest.BaseForecast;
import org.curvecast.engine.backtest.KnownCurves;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.saved.SavedFit;
import org.curvecast.engine.work.RunContext;
import org.curvecast.registry.Registry;

/**
 * Backtests one model on one series, and makes its final forecast.
 *
 * @param plan the model
 * @param tested its backtest
 * @param fit its fit on all curves
 * @param ahead its forecast
 * @param scenarios its forecast in each scenario
 * @param effects finds what its covariates add
 * @param time the time spent on it
 */
record ModelRun(
        ModelPlan plan,
        ModelBacktest tested,
        SavedFit fit,
        List<LabelledCurve> ahead,
        Map<String, List<LabelledCurve>> scenarios,
        UsualCovariateForecasts effects,
        Duration time) {
    static ModelRun of(SeriesJob job, ModelPlan model, Registry registry, RunContext context) {
        long started = System.nanoTime();
        RollingOriginCache rolling = new RollingOriginCache(job, model, registry, context);
        ModelBacktest tested = new ModelBacktest(job, rolling, context);
        KnownCurves past = rolling.inputs().latest();
        KnownCurves common = rolling.inputs().common();
        SavedFit fit = FinalForecast.fit(job, rolling, common, job.needsErrors(job.cutoff()), context);
        if (!common.equals(past)) {
            fit = FinalForecast.fit(job, rolling, past, false, context).withErrorsOf(fit);
        }
        SavedFit whole = fit;
        BiFunction<String, KnownCurves, List<LabelledCurve>> forecast = (purpose, known) -> FinalForecast.curves(
                job, whole, job.cutoff().origin(), known, job.bounds(), job.reconciler(model.name(), purpose), context);
        return new ModelRun(
                model,
                tested,
                fit,
                forecast.apply("future", past),
                ScenarioForecasts.of(job, past, forecast),
                new UsualCovariateForecasts(
                        job,
                        past,
                        whole.model(),
                        known -> FinalForecast.curves(
                                job,
                                whole,
                                job.cutoff().origin(),
                                known,
                                job.bounds(),
                                BaseForecast::curve,
                                context.afterwards())),
                Duration.ofNanos(System.nanoTime() - started));
    }

    ModelOutcome result(SeriesJob job, ModelRanking ranking) {
        Map<String, Object> chosen = new LinkedHashMap<>(fit.chosen());
        if (!tested.tuned().isEmpty()) {
            chosen.put("backtest", tested.tuned());
        }
        return new ModelOutcome(
                plan.name(),
                ahead,
                scenarios,
                effects,
                tested.curves(),
                tested.scores(),
                ranking.skill(tested),
                ranking.pValue(tested),
                Collections.unmodifiableMap(chosen),
                job.hasCovariates() && !plan.estimator().takesCovariates() ? List.of("without covariates") : List.of(),
                time,
                fit.model());
    }
}
