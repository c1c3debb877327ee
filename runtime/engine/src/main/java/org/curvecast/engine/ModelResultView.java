package org.curvecast.engine;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.curvecast.api.View;
import org.curvecast.engine.series.LabelledCurve;
import org.curvecast.engine.series.ModelOutcome;
import org.curvecast.engine.series.SeriesJob;

/** Shows the outcome of a model as its {@link ModelResult}. */
record ModelResultView(
        ModelOutcome outcome,
        SeriesJob job,
        List<ForecastCurve> forecast,
        Map<String, List<ForecastCurve>> scenarios,
        List<ForecastCurve> backtest,
        List<Score> scores)
        implements ModelResult {
    ModelResultView(ModelOutcome outcome, SeriesJob job) {
        this(
                outcome,
                job,
                views(outcome.forecast(), job),
                scenarios(outcome, job),
                views(outcome.backtest(), job),
                outcome.scores().stream()
                        .map(score -> new Score(score.step(), score.metric(), score.value()))
                        .toList());
    }

    private static Map<String, List<ForecastCurve>> scenarios(ModelOutcome outcome, SeriesJob job) {
        Map<String, List<ForecastCurve>> all = new LinkedHashMap<>();
        outcome.scenarios().forEach((name, curves) -> all.put(name, views(curves, job)));
        return Collections.unmodifiableMap(all);
    }

    private static List<ForecastCurve> views(List<LabelledCurve> curves, SeriesJob job) {
        return curves.stream()
                .<ForecastCurve>map(curve -> new ForecastCurveView(curve, job.series()))
                .toList();
    }

    @Override
    public String name() {
        return outcome.name();
    }

    @Override
    public OptionalDouble skill() {
        return outcome.skill();
    }

    @Override
    public OptionalDouble pValue() {
        return outcome.pValue();
    }

    @Override
    public Map<String, Object> chosen() {
        return outcome.chosen();
    }

    @Override
    public List<View> views() {
        return outcome.model().views();
    }

    @Override
    public List<CovariateEffect> covariateEffects() {
        return outcome.effects().compute().stream()
                .<CovariateEffect>map(each -> new CovariateEffectView(
                        each.name(),
                        job.series().labels().curve(each.index()),
                        each.values(),
                        each.usual(),
                        each.added()))
                .toList();
    }

    @Override
    public List<String> remarks() {
        return outcome.remarks();
    }

    @Override
    public Duration time() {
        return outcome.time();
    }
}
