package org.curvecast.plugins.smoothing;

import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;

/**
 * Joins the curves into one line, removes its seasons (the curve, and S curves) by STL and repeats them, and forecasts
 * the rest by exponential smoothing. A fit costs O(wT) for a window of w curves of T points.
 */
final class StlEtsEstimator implements Estimator {
    private static final Option<Integer> WINDOW = EtsOptions.window("32 curves and 1000 points");
    private static final Option<Boolean> REVERT = Option.flag(
                    "revert",
                    "Whether, unless a trend is given, a forecast may fade from the last value back to a slower level.")
            .byDefault(true);

    @Override
    public String name() {
        return "stl-ets";
    }

    @Override
    public String summary() {
        return "Joins the curves into one line, repeats its seasons, and follows its level and trend.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(EtsOptions.PERIOD, EtsOptions.TREND, WINDOW, EtsOptions.ROBUST, REVERT);
    }

    @Override
    public int fewestCurves(Options options, Timeline timeline) {
        return 2;
    }

    @Override
    public Predictor fit(FitRequest request) {
        Curves curves = request.curves();
        EtsWindow window = EtsOptions.window(
                request, WINDOW, Math.max(32, 1000 / curves.grid().size()));
        MstlDecomposition line = StlEtsPredictor.adjust(curves, window, List.of());
        EtsSmoother smoother = EtsFit.best(line.rest(), EtsOptions.trends(request.options()), 0)
                .smoother();
        if (request.options().get(REVERT)
                && request.options().find(EtsOptions.TREND).isEmpty()) {
            smoother = MeanRevertingEts.ifBetter(line.rest(), curves.grid().size(), smoother);
        }
        return new StlEtsPredictor(
                window, smoother, new EndStateCache(curves, List.of(line.endState(smoother))), line.decompositions());
    }

    @Override
    public Predictor restore(State state) {
        return StlEtsPredictor.restore(state);
    }
}
