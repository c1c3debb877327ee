package org.curvecast.plugins.boost;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.numerics.ModelChecks;

/** Forecasts each point as a linear start plus a sum of trees. Beyond the steps that it learned, it feeds its forecasts back. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record BoostPredictor(BoostLayout layout, double[] slopes, TreeEnsemble trees) implements Predictor {
    @Override
    public double[][] forecast(ForecastRequest request) {
        Curves history = ModelChecks.onGrid("boost", layout.points(), request.history());
        ModelChecks.requireHistory("boost", 1, history);
        int size = history.size();
        double[][] forecasts = new double[request.horizon()][];
        BoostLayout own = layout.scaledTo(history);
        if (own.spread() == 0) {
            Arrays.setAll(forecasts, step -> history.curve(size - 1));
            return forecasts;
        }
        IntFunction<BoostFeatures> atOrigin =
                BoostFeatures.of(own, history, t -> t < size ? history.curve(t) : forecasts[t - size]);
        int[] points = IntStream.range(0, layout.points()).toArray();
        for (int done = 0; done < forecasts.length; done += layout.steps()) {
            BoostFeatures features = atOrigin.apply(size + done);
            for (int step = 1; step <= layout.steps() && done + step <= forecasts.length; step++) {
                float[][] rows = features.rows(step, points, done == 0 ? request.begun() : new double[0]);
                double[] rest = trees.values(rows);
                forecasts[done + step - 1] = Arrays.stream(points)
                        .mapToDouble(j -> features.unscaled(j, LinearStart.value(slopes, rows[j]) + rest[j]))
                        .toArray();
            }
        }
        return ModelChecks.finite("boost", forecasts);
    }

    static Curves covariate(Curves curves, String name) {
        return curves.covariates().stream()
                .filter(covariate -> covariate.name().equals(name))
                .findFirst()
                .map(Covariate::curves)
                .orElseThrow(() -> new InputException("boost was fitted with the covariate '" + name
                        + "', which these curves lack. Add it, or fit the model again."));
    }

    @Override
    public State state() {
        return layout.state().with("slopes", slopes).with("trees", trees.state());
    }

    static BoostPredictor restore(State state) {
        BoostLayout layout = BoostLayout.restore(state);
        int width = BoostFeatures.width(layout);
        double[] slopes = state.array("slopes");
        if (slopes.length != width + 1
                || layout.steps() < 1
                || layout.period() < 1
                || layout.known() > layout.points()) {
            throw damaged();
        }
        return new BoostPredictor(layout, slopes, TreeEnsemble.restore(state.state("trees"), width));
    }

    static InputException damaged() {
        return new InputException(
                "The state of boost has trees or slopes that do not match its features. Fit the model again.");
    }
}
