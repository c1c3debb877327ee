package org.curvecast.plugins.regression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.ForecastTask;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.View;
import org.curvecast.plugins.regression.common.ForecastLimits;
import org.curvecast.plugins.regression.common.ValueScaler;
import org.jspecify.annotations.Nullable;

/**
 * Forecasts the step that the fit's task delivers directly from what is known, and the other steps by feeding
 * forecasts back in.
 *
 * @param next the regressions of a curve on the whole curves before it
 * @param delivered those of the task, which are the same if it skips no curve
 * @param checkpoint what a refit starts from; a saved state does not hold it
 */
record RidgePredictor(
        RidgeDesign design,
        RidgeStepModel next,
        RidgeStepModel delivered,
        @Nullable RidgeCheckpoint checkpoint) implements Predictor {
    /** Layout 2 adds the direct regressions, and has other features of holidays and other limits. */
    static final int LAYOUT = 2;

    /** After what share of a curve the error at a known point has faded by a factor of e. */
    private static final double MEMORY = 0.25;

    private record FeatureKey(ForecastTask task, List<Integer> tier) {}

    @Override
    public double[][] forecast(ForecastRequest request) {
        Curves history = request.history();
        List<double[]> rows = new CurveList(history);
        ForecastLimits limits = new ForecastLimits(history, design.linear(), history.lead() > 0);
        boolean old = design.holidays().isEmpty();
        Map<FeatureKey, Function<RidgeVariant, RidgeFeatures>> features = new HashMap<>();
        double[][] forecasts = new double[request.horizon()][];
        for (int step = 0; step < forecasts.length; step++) {
            int t = rows.size();
            RidgeStepModel model = step == delivered.task().skippedCurves() ? delivered : next;
            List<Integer> tier = model.tier(design.lags(history, t, model.task()));
            double[] forecast = model.ensemble(tier)
                    .forecast(
                            design,
                            features.computeIfAbsent(
                                    new FeatureKey(model.task(), tier),
                                    key -> design.features(history, rows, tier, key.task)),
                            t,
                            curve -> old ? curve : limits.apply(curve, t - history.size() + 1));
            if (old) {
                limitAsInLayout1(forecast, history, step);
            }
            // With the known points given back, the engine finds no error there, and does not correct for them again.
            boolean begun = step == 0 && !delivered.equals(next);
            rows.add(begun ? completed(request.begun(), forecast) : forecast);
            forecasts[step] = begun ? rows.get(t) : model.ensemble(tier).lifted(forecast);
        }
        return forecasts;
    }

    private static void limitAsInLayout1(double[] forecast, Curves history, int step) {
        ValueScaler seen = ValueScaler.linear(history.toArray());
        double margin = (step + 1) * seen.unit();
        Arrays.setAll(
                forecast,
                j -> Math.max(seen.origin() - margin, Math.min(seen.origin() + seen.unit() + margin, forecast[j])));
    }

    /** Returns the known points, and elsewhere the forecast plus the fading error at the last known point before. */
    private static double[] completed(double[] begun, double[] forecast) {
        double[] curve = new double[forecast.length];
        double fading = Math.exp(-1 / (MEMORY * curve.length));
        double error = 0;
        for (int j = 0; j < curve.length; j++) {
            error = Double.isNaN(begun[j]) ? fading * error : begun[j] - forecast[j];
            curve[j] = Double.isNaN(begun[j]) ? forecast[j] + error : begun[j];
        }
        return curve;
    }

    @Override
    public Map<String, Object> chosen() {
        RidgeEnsemble ensemble = delivered.usual();
        Map<String, Object> shares = new LinkedHashMap<>();
        for (int i = 0; i < ensemble.members().size(); i++) {
            shares.put(
                    ensemble.members().get(i).variant().label(),
                    ensemble.shares().get(i));
        }
        Map<String, Object> chosen = new LinkedHashMap<>();
        chosen.put("period", design.period());
        chosen.put("weights", shares);
        return chosen;
    }

    @Override
    public State state() {
        State state = next.addTo(design.state());
        State task = State.empty()
                .with("skipped", delivered.task().skippedCurves())
                .with("known", delivered.task().knownPoints());
        return delivered.equals(next) ? state : state.with("direct", delivered.addTo(task));
    }

    static RidgePredictor restore(State state) {
        RidgeStepModel next = RidgeStepModel.restore(state, ForecastTask.NEXT);
        RidgeStepModel delivered = next;
        if (state.keys().contains("direct")) {
            State direct = state.state("direct");
            delivered =
                    RidgeStepModel.restore(direct, ForecastTask.of(direct.integer("skipped"), direct.integer("known")));
        }
        return new RidgePredictor(RidgeDesign.restore(state), next, delivered, null);
    }

    @Override
    public List<View> views() {
        return List.of(RegressionViews.shares(delivered.usual()));
    }
}
