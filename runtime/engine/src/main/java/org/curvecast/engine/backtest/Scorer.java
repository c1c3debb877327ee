package org.curvecast.engine.backtest;

import java.util.List;
import java.util.Optional;
import org.curvecast.api.Context;
import org.curvecast.api.Curves;
import org.curvecast.api.Loss;
import org.curvecast.api.LossRequest;
import org.curvecast.api.ScoreRequest;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.MetricPlan;

/** Turns forecasts into a metric's losses, and those into its score. */
public final class Scorer {
    private Scorer() {}

    /** Returns the loss of a forecast, unless nothing of its curve was observed. */
    public static Optional<Loss> loss(MetricPlan plan, Comparison comparison) {

        Curves actual = comparison.actual();
        if (actual.isMissing(actual.size() - 1)) {
            return Optional.empty();
        }
        LossRequest request = LossRequest.of(actual, comparison.forecast(), comparison.history(), plan.options());
        return Optional.of(PluginCall.on(plan.metric(), () -> plan.metric().loss(request)));
    }

    /** Combines losses. */
    public static double score(MetricPlan plan, List<Optional<Loss>> losses, Context context) {
        ScoreRequest request =
                ScoreRequest.of(losses.stream().flatMap(Optional::stream).toList(), plan.options());
        return PluginCall.on(plan.metric(), () -> plan.metric().score(request.withContext(context)));
    }
}
