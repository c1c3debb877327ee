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
 * The curves joined into one line, whose seasons (the curve, and S curves) are removed by STL and repeated, and whose
 * rest is forecast by exponential smoothing. A fit costs O(wT) for a window of w curves of T points.
 */
final class StlEts implements Estimator {
    private static final Option<Integer> WINDOW = Settings.window("32 curves and 1000 points");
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
        return List.of(Settings.PERIOD, Settings.TREND, WINDOW, Settings.ROBUST, REVERT);
    }

    @Override
    public int fewestCurves(Options options, Timeline timeline) {
        return 2;
    }

    @Override
    public Predictor fit(FitRequest request) {
        Curves curves = request.curves();
        Window window = Settings.window(
                request, WINDOW, Math.max(32, 1000 / curves.grid().size()));
        Adjusted line = StlPredictor.adjust(curves, window);
        Smoother smoother = Selection.best(line.rest(), Settings.trends(request.options()), 0)
                .smoother();
        if (request.options().get(REVERT)
                && request.options().find(Settings.TREND).isEmpty()) {
            smoother = Reversion.ifBetter(line.rest(), curves.grid().size(), smoother);
        }
        return new StlPredictor(window, smoother, new Ending(curves, List.of(line.outlook(smoother))));
    }

    @Override
    public Predictor restore(State state) {
        return StlPredictor.restore(state);
    }
}
