package org.curvecast.plugins.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;

/** A fitted {@code stl-ets}. It takes the seasons and the state from the history, and the rates from the fit. */
record StlPredictor(int period, int window, Smoother smoother, Ending ending) implements Predictor {
    static StlPredictor restore(State state) {
        return new StlPredictor(state.integer("period"), state.integer("window"), Smoother.restore(state.state("smoother")), Ending.NONE);
    }

    /** Joins curves, and removes the seasons of which they hold two cycles. */
    static Adjusted adjust(Curves curves, int period) {
        int points = curves.grid().size();
        // A lone curve is all that is known of the season, so it stands for both cycles.
        int count = Math.max(2, curves.size());
        double[] line = new double[count * points];
        for (int t = 0; t < count; t++) {
            int index = Math.min(t, curves.size() - 1);
            System.arraycopy(curves.curve(index), 0, line, t * points, points);
            for (int j = 0; j < points && !curves.isComplete(index); j++) {
                if (!curves.isObserved(index, j)) {
                    line[t * points + j] = Double.NaN;
                }
            }
        }
        List<Integer> periods = new ArrayList<>();
        if (points > 1) {
            periods.add(points);
        }
        if (period > 1 && count / 2 >= period) {
            periods.add(period * points);
        }
        return new Adjusted(line, periods);
    }

    @Override
    public double[][] forecast(ForecastRequest request) {
        Curves history = request.history();
        int points = history.grid().size();
        double[] line = ending.outlooksFor(history, () -> List.of(adjust(Settings.latest(history, window), period).outlook(smoother)))
                .get(0)
                .ahead(request.horizon() * points);
        double[][] curves = new double[request.horizon()][];
        Arrays.setAll(curves, h -> Arrays.copyOfRange(line, h * points, (h + 1) * points));
        return curves;
    }

    @Override
    public State state() {
        return State.empty().with("period", period).with("window", window).with("smoother", smoother.state());
    }

    @Override
    public Map<String, Object> chosen() {
        return new TreeMap<>(Map.<String, Object>of("period", period, "window", window, "trend", smoother.trend().word(),
                "alpha", smoother.alpha(), "beta", smoother.beta(), "phi", smoother.phi()));
    }
}
