package org.curvecast.engine.backtest;

import org.curvecast.api.Context;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.Layers;

/**
 * A model with the curves that it was fitted on.
 *
 * @param model the model
 * @param layers its training curves
 * @param origin how many curves of the series those are
 */
public record Fit(FittedModel model, Layers layers, int origin) {
    /** Forecasts from an origin, on the scale after the first {@code depth} transforms. */
    public Issue issue(Past past, int from, int horizon, int depth, Context context) {
        Layers history = from == origin ? layers : model.chain().apply(past.before(from));
        return new Issue(
                from,
                model.forecast(history, horizon, depth, context),
                model.chain().first(depth));
    }
}
