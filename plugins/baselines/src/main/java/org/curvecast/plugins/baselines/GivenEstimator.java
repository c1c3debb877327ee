package org.curvecast.plugins.baselines;

import java.util.List;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;

/** Passes on someone else's forecast, which comes as its one covariate, so that it is scored and banded like any model. */
final class GivenEstimator implements Estimator {
    @Override
    public String name() {
        return "given";
    }

    @Override
    public String summary() {
        return "Takes a forecast that was made elsewhere from a column of the data, to compare or combine it.";
    }

    @Override
    public boolean takesCovariates() {
        return true;
    }

    @Override
    public boolean isOutsideForecast() {
        return true;
    }

    @Override
    public boolean isDefaultCandidate() {
        return false;
    }

    @Override
    public Predictor fit(FitRequest request) {
        List<String> names =
                request.curves().covariates().stream().map(Covariate::name).toList();
        if (names.size() != 1) {
            throw new InputException(
                    "given needs the one column that holds the forecast, but has "
                            + (names.isEmpty() ? "none" : String.join(", ", names))
                            + ". Name it, as in { use: given, covariates: [vendor] }, or as given:vendor among auto's candidates.");
        }
        return new Column(names.get(0));
    }

    @Override
    public Predictor restore(State state) {
        return new Column(state.text("column"));
    }

    /** Returns a column's curves. Beyond its end, which the engine does not deliver, the last one is repeated. */
    private record Column(String name) implements Predictor {
        @Override
        public double[][] forecast(ForecastRequest request) {
            Curves history = request.history();
            Curves column = history.covariate(name);
            if (column.grid().size() != history.grid().size()) {
                throw new InputException(
                        "'" + name + "' has " + column.grid().size() + " points in a curve, but the values have "
                                + history.grid().size() + ". Give the outside forecast on the same grid.");
            }
            int first = history.size() + Math.min(request.task().skippedCurves(), request.horizon() - 1);
            if (first >= column.size() || column.isMissing(first)) {
                throw new InputException("'" + name + "' holds no forecast for "
                        + history.timeline()
                                .date(first)
                                .map(Object::toString)
                                .orElse("curve " + history.timeline().position(first))
                        + ". Add its values, or test only the curves that it covers.");
            }
            double[][] forecasts = new double[request.horizon()][];
            for (int step = 0; step < forecasts.length; step++) {
                forecasts[step] = column.curve(Math.min(history.size() + step, column.size() - 1));
            }
            return forecasts;
        }

        @Override
        public State state() {
            return State.empty().with("column", name);
        }
    }
}
