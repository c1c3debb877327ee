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
    private static final Option<Integer> WINDOW = Settings.window("16 periods, but at least 32 curves and 1000 points");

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
        return List.of(Settings.PERIOD, Settings.TREND, WINDOW);
    }

    @Override
    public int fewestCurves(Options options, Timeline timeline) {
        return 2;
    }

    @Override
    public Predictor fit(FitRequest request) {
        Curves curves = request.curves();
        int period = Settings.period(request);
        int window = request.options().find(WINDOW).orElse(
                (int) Math.min(Integer.MAX_VALUE, Math.max(16L * period, Math.max(32, 1000 / curves.grid().size()))));
        Curves latest = Settings.latest(curves, window);
        int kept = latest.size() / 2 >= period ? period : 1;
        if (kept < period && request.options().find(Settings.PERIOD).isPresent()) {
            request.context().warn("A period of " + period + " needs two whole cycles, but stl-ets has " + latest.size()
                    + " curves, so it leaves that season out. Give more curves or a longer window.");
        }
        Adjusted line = StlPredictor.adjust(latest, kept);
        Smoother smoother = Selection.best(line.rest(), Settings.trends(request.options()), 0).smoother();
        return new StlPredictor(kept, window, smoother, new Ending(curves, List.of(line.outlook(smoother))));
    }

    @Override
    public Predictor restore(State state) {
        return StlPredictor.restore(state);
    }
}
