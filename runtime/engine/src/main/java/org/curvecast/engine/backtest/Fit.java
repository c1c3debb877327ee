package org.curvecast.engine.backtest;

import org.curvecast.api.Context;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.Layers;
import org.curvecast.engine.model.Recipe;

/**
 * A model with the curves that it was fitted on.
 *
 * @param recipe how it was fitted
 * @param model the model
 * @param layers its training curves
 * @param past the series that those begin
 */
public record Fit(Recipe recipe, FittedModel model, Layers layers, Past past) {
    /** Forecasts from an origin of a series. */
    public Issue issue(Past series, int origin, int horizon, Scale scale, Context context) {
        boolean same = series.equals(past) && origin == layers.outermost().size();
        Layers history = same ? layers : model.chain().apply(series.before(origin));
        return scale.issue(recipe, model, history, origin, horizon, context);
    }
}
