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
import org.curvecast.api.View;
import org.curvecast.numerics.Matrices;

/**
 * Forecasts with a fitted {@code stl-ets}. It takes the seasons and the state from the history, and the rates from the
 * fit.
 */
record StlEtsPredictor(EtsWindow window, EtsSmoother smoother, EndStateCache cache, List<StlDecomposition> prepared)
        implements Predictor {
    static StlEtsPredictor restore(State state) {
        return new StlEtsPredictor(
                EtsWindow.restore(state.state("window")),
                EtsSmoother.restore(state.state("smoother")),
                EndStateCache.NONE,
                List.of());
    }

    /** Joins curves, and removes the seasons of which they hold two cycles. */
    static MstlDecomposition adjust(Curves curves, EtsWindow window, List<StlDecomposition> prepared) {
        int points = curves.grid().size();
        int period = window.period();
        double[] line = window.line(curves);
        if (line.length == points) {
            // A lone curve is all that is known of the season, so it stands for both cycles.
            line = Matrices.join(line, line);
        }
        List<Integer> periods = new ArrayList<>();
        if (points > 1) {
            periods.add(points);
        }
        if (period > 1 && line.length / points / 2 >= period) {
            periods.add(period * points);
        }
        return new MstlDecomposition(line, periods, prepared);
    }

    @Override
    public double[][] forecast(ForecastRequest request) {
        Curves history = request.history();
        int points = history.grid().size();
        double[] line = cache.endStatesFor(
                        history, () -> List.of(adjust(history, window, prepared).endState(smoother)))
                .get(0)
                .ahead(request.horizon() * points);
        double[][] curves = new double[request.horizon()][];
        Arrays.setAll(curves, h -> Arrays.copyOfRange(line, h * points, (h + 1) * points));
        return curves;
    }

    @Override
    public State state() {
        return State.empty().with("window", window.state()).with("smoother", smoother.state());
    }

    @Override
    public Map<String, Object> chosen() {
        return new TreeMap<>(Map.<String, Object>of(
                "period",
                window.period(),
                "window",
                window.size(),
                "trend",
                smoother.beta() < 0 ? "reverting" : smoother.trend().word(),
                "alpha",
                smoother.alpha(),
                "beta",
                smoother.beta(),
                "phi",
                smoother.phi()));
    }

    @Override
    public List<View> views() {
        return cache.isKnown()
                ? SmoothingViews.ofLine(cache.curves().grid(), cache.endStates().get(0))
                : List.of();
    }
}
