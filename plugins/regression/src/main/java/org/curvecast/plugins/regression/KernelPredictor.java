package org.curvecast.plugins.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.View;
import org.curvecast.plugins.regression.common.ValueScaler;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts by a kernel-weighted average of the curves in whatever history it is handed.
 *
 * @param period curves this many apart are of one season
 * @param bandwidth as a share of the root mean square distance to the candidates
 * @param carry the share of a change of level that is taken to last
 * @param training the curves of the fit, for its views; a saved state does not hold them
 */
record KernelPredictor(
        int period,
        double bandwidth,
        double carry,
        @Nullable Curves training) implements Predictor {
    KernelPredictor(int period, double bandwidth, double carry) {
        this(period, bandwidth, carry, null);
    }

    @Override
    public double[][] forecast(ForecastRequest request) {
        Curves history = request.history();
        ValueScaler scale = scale(history);
        SimilarCurves analogues = new SimilarCurves(history, scale, period, request.horizon());
        double[][] forecasts = new double[request.horizon()][];
        for (int step = 0; step < forecasts.length; step++) {
            int t = history.size() + step;
            int[] candidates = analogues.candidates(t, history.size());
            double[] forecast = candidates.length == 0
                    ? analogues.curve(t - 1)
                    : analogues.average(t, candidates, analogues.distances(t, candidates, carry), bandwidth, carry);
            analogues.set(t, forecast);
            forecasts[step] = scale.invert(forecast);
        }
        return forecasts;
    }

    /** A forecast does not depend on the scale, which only keeps the numbers near 1. The last curve gives one unless it is flat. */
    private static ValueScaler scale(Curves history) {
        double[] last = history.curve(history.size() - 1);
        boolean flat = Arrays.stream(last).allMatch(value -> Math.abs(value - last[0]) <= 1e-3 * Math.abs(last[0]));
        return ValueScaler.linear(flat ? history.toArray() : new double[][] {last});
    }

    @Override
    public Map<String, Object> chosen() {
        return new TreeMap<>(Map.of("period", period, "bandwidth", bandwidth, "carry", carry));
    }

    @Override
    public State state() {
        return State.empty().with("period", period).with("bandwidth", bandwidth).with("carry", carry);
    }

    @Override
    public List<View> views() {
        return training == null ? List.of() : RegressionViews.analogues(training, period, bandwidth, carry);
    }
}
