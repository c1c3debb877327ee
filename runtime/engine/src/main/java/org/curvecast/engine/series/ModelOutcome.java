package org.curvecast.engine.series;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.curvecast.engine.model.FittedModel;

/** Holds the forecasts, scores and choices of one model on one series. */
public record ModelOutcome(
        String name,
        List<LabelledCurve> forecast,
        Map<String, List<LabelledCurve>> scenarios,
        UsualCovariateForecasts effects,
        List<LabelledCurve> backtest,
        List<StepScore> scores,
        OptionalDouble skill,
        OptionalDouble pValue,
        Map<String, Object> chosen,
        List<String> remarks,
        Duration time,
        FittedModel model) {}
