package org.curvecast.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;

/** The engine's {@link ModelResult}. */
record ModelOutcome(
        String name,
        List<ForecastCurve> forecast,
        List<ForecastCurve> backtest,
        List<Score> scores,
        Map<String, Object> chosen,
        List<String> remarks,
        Duration time)
        implements ModelResult {}
