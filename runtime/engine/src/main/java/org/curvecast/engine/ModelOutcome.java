package org.curvecast.engine;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.curvecast.api.View;
import org.curvecast.engine.model.FittedModel;

/** The engine's {@link ModelResult}. */
record ModelOutcome(
        String name,
        List<ForecastCurve> forecast,
        List<ForecastCurve> backtest,
        List<Score> scores,
        OptionalDouble skill,
        OptionalDouble pValue,
        Map<String, Object> chosen,
        List<String> remarks,
        Duration time,
        FittedModel model)
        implements ModelResult {
    @Override
    public List<View> views() {
        return model.views();
    }
}
