package org.curvecast.engine.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.curvecast.api.Context;
import org.curvecast.engine.band.Banding;
import org.curvecast.engine.band.Errors;
import org.curvecast.engine.band.Outlook;

/**
 * Turns a model's raw forecasts into what the user gets: updated, with bands, on the real points and within bounds.
 *
 * @param past the series
 * @param limits its bounds
 * @param banding the bands that are asked for
 */
public record Finisher(Past past, Limits limits, Banding banding) {
    /**
     * Returns an outlook for each of the first steps.
     *
     * @param errors the model's errors at a step that were known at the issue's origin
     * @param known the observed points of step 1, and NaN for the others; or an empty array
     */
    public List<Outlook> finish(Issue issue, int steps, IntFunction<Errors> errors, double[] known, Context context) {
        boolean negative = Limits.hasNegative(known);
        double[][] forecasts = new double[steps][];
        Arrays.setAll(forecasts, h -> limits.clip(issue, issue.forecast(h + 1), negative));
        List<Outlook> outlooks = banding.apply(forecasts, errors, () -> issue.through(past, 0), known, context);
        return IntStream.rangeClosed(1, steps)
                .mapToObj(step -> outlooks.get(step - 1)
                        .map(values -> limits.clip(issue, issue.onRealPoints(past, step, values), negative)))
                .toList();
    }
}
