package org.curvecast.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** What one model gave. Only the engine implements this. */
public interface ModelResult {
    /** Returns the model's name in the pipeline. */
    String name();

    /** Returns the forecast of the curves after the data, one per step. */
    List<ForecastCurve> forecast();

    /** Returns the forecasts of the test curves, by step and then by curve; empty if there was no backtest. */
    List<ForecastCurve> backtest();

    /** Returns the scores of the backtest, by step and then in the order of the metrics. */
    List<Score> scores();

    /** Returns what tuning and the final fit chose. */
    Map<String, Object> chosen();

    /** Returns short remarks for a table, such as "without covariates". */
    List<String> remarks();

    /** Returns the time spent on this model. */
    Duration time();
}
