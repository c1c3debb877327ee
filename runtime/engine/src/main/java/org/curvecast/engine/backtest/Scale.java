package org.curvecast.engine.backtest;

import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Context;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.engine.model.Chain;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.Layers;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.plan.TransformPlan;

/**
 * The scale on which forecasts are compared with what happened.
 *
 * @param transforms what leads from the data's own scale to this one
 */
public record Scale(List<TransformPlan> transforms) {
    /** The data's own scale. */
    public static final Scale DATA = new Scale(List.of());

    /** Forecasts from the history at an origin, which the model's transforms have been applied to. */
    Issue issue(Recipe recipe, FittedModel model, Layers history, int origin, int horizon, Context context) {
        int depth = transforms.size();
        List<TransformPlan> own = recipe.transforms();
        if (depth <= own.size() && own.subList(0, depth).equals(transforms)) {
            return new Issue(
                    origin,
                    model.forecast(history, horizon, depth, context),
                    model.chain().first(depth));
        }
        // The model never passes through this scale, so its forecasts are transformed as if they had happened.
        Curves known = history.outermost();
        Chain chain = Chain.fit(transforms, false, known, context).chain();
        double[][] rows = Arrays.copyOf(known.toArray(), origin + horizon);
        System.arraycopy(model.forecast(history, horizon, 0, context), 0, rows, origin, horizon);
        try {
            Curves joined =
                    chain.apply(Curves.of(known.grid(), known.timeline(), rows)).innermost();
            return new Issue(origin, joined.skip(joined.size() - horizon).toArray(), chain);
        } catch (InputException refused) {
            throw new InputException(
                    "A forecast of this model cannot be brought to the transformed scale. Give it the shared transforms, or score with scale: data. With the forecast taken for data: "
                            + refused.getMessage());
        }
    }
}
