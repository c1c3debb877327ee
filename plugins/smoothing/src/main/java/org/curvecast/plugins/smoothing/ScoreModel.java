package org.curvecast.plugins.smoothing;

import java.util.List;
import org.curvecast.api.State;

/** How one score series is forecast: its period, which is 1 if it has no season, and its smoother. */
record ScoreModel(int period, Smoother smoother) {
    static ScoreModel fit(double[] scores, int period, List<Trend> trends) {
        Selection plain = Selection.best(new Scaled(scores), trends, 0);
        if (isSeasonal(scores, period)) {
            Selection seasonal = Selection.best(
                    new Adjusted(scores, List.of(period)).rest(), trends, Adjusted.freedom(scores.length, period));
            if (seasonal.aicc() < plain.aicc()) {
                return new ScoreModel(period, seasonal.smoother());
            }
        }
        return new ScoreModel(1, plain.smoother());
    }

    private static boolean isSeasonal(double[] scores, int period) {
        return period > 1 && scores.length / 2 >= period;
    }

    static ScoreModel restore(State state) {
        return new ScoreModel(state.integer("period"), Smoother.restore(state));
    }

    State state() {
        return smoother.state().with("period", period);
    }

    Outlook outlook(double[] scores) {
        return new Adjusted(scores, isSeasonal(scores, period) ? List.of(period) : List.of()).outlook(smoother);
    }
}
