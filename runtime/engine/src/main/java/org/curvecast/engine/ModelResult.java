package org.curvecast.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.OptionalDouble;
import org.curvecast.api.View;

/** What one model gave. Only the engine implements this. */
public sealed interface ModelResult permits ModelResultView {
    /** Returns the model's name in the pipeline. */
    String name();

    /** Returns the forecast of the curves after the data, one per step. */
    List<ForecastCurve> forecast();

    /** Returns the forecast in each of {@code forecast.scenarios}, by name and in their order. */
    Map<String, List<ForecastCurve>> scenarios();

    /** Returns the forecasts of the test curves, by step and then by curve; empty if there was no backtest. */
    List<ForecastCurve> backtest();

    /** Returns the scores of the backtest, by step and then in the order of the metrics. */
    List<Score> scores();

    /** Returns a metric's score at step 1, as {@link #score(String, int)} does. */
    default double score(String metric) {
        return score(metric, 1);
    }

    /**
     * Returns a metric's score at a step, or NaN if there was nothing to score.
     *
     * @throws NoSuchElementException if the backtest has no such metric or step
     */
    default double score(String metric, int step) {
        return scores().stream()
                .filter(score -> score.step() == step && score.metric().equals(metric))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(name() + " has no score '" + metric + "' at step " + step
                        + ". Its scores are " + scores() + "."))
                .value();
    }

    /** Returns 1 minus the first score over that of {@link Results#baseline()}: 0 is no better than it, and 1 perfect. */
    OptionalDouble skill();

    /**
     * Returns how likely a gap to the leader as large as this model's is between equally good models, by the
     * Diebold-Mariano test on the first metric at step 1. It is empty for the leader, and with under two test curves.
     */
    OptionalDouble pValue();

    /** Returns what tuning and the final fit chose. */
    Map<String, Object> chosen();

    /** Asks the final fit what it learned. The registry must still be open. */
    List<View> views();

    /** Forecasts again to find what each covariate that the model takes adds. The registry must still be open. */
    List<CovariateEffect> covariateEffects();

    /** Returns short remarks for a table, such as "without covariates". */
    List<String> remarks();

    /** Returns the time spent on this model. */
    Duration time();
}
