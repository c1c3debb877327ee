package org.curvecast.plugins.baselines;

import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;

/** The forecast of a random walk: X(n+h) = X(n). Fitting costs nothing. */
final class Naive implements Estimator {
    @Override
    public String name() {
        return "naive";
    }

    @Override
    public String summary() {
        return "Repeats the last curve.";
    }

    @Override
    public Predictor fit(FitRequest request) {
        return new Repetition(1, false);
    }

    @Override
    public Predictor restore(State state) {
        return new Repetition(1, false);
    }
}
