package org.curvecast.plugins.regression;

import java.util.List;
import java.util.Map;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.SeriesSharing;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.plugins.regression.common.PeriodOption;
import org.jspecify.annotations.Nullable;

/**
 * Fits an average of ridge regressions of each grid point on past curves, the calendar and hinges of the covariates.
 *
 * <p>For n curves of T points and p features, about 60 and 60 more for each of up to three covariates, a fit costs
 * O(np(p + T) + p^3). A refit with m more curves costs O(mp(p + T) + p^3).
 */
final class RidgeEstimator implements Estimator {
    static final Option<Double> HALF_LIFE = Option.number(
                    "half-life", "After how many curves the weight of a training curve has halved.")
            .atLeast(1)
            .byDefault(900.0);

    private static final int FEWEST = 3;

    @Override
    public String name() {
        return "ridge";
    }

    @Override
    public String summary() {
        return "Regresses each point on past curves, the calendar and covariates, and follows trends and shifts.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PeriodOption.OPTION, HALF_LIFE);
    }

    @Override
    public boolean takesCovariates() {
        return true;
    }

    @Override
    public int fewestCurves(Options options, Timeline timeline) {
        return FEWEST;
    }

    @Override
    public Predictor fit(FitRequest request) {
        Curves curves = request.curves();
        if (curves.size() < FEWEST) {
            throw new InputException("ridge needs at least " + FEWEST + " curves, but has " + curves.size()
                    + ". Give it more, or use naive.");
        }
        return fit(request, null);
    }

    @Override
    public Predictor refit(Predictor previous, FitRequest request) {
        Predictor inner = previous instanceof BinnedPredictor binned ? binned.coarse() : previous;
        return fit(request, inner instanceof RidgePredictor ridge ? ridge.checkpoint() : null);
    }

    private static Predictor fit(FitRequest request, @Nullable RidgeCheckpoint earlier) {
        boolean binned = request.curves().grid().size() >= BinnedPredictor.FEWEST_POINTS;
        FitRequest own = binned ? BinnedPredictor.coarse(request) : request;
        RidgePredictor fitted =
                (earlier != null && earlier.serves(own) ? earlier : RidgeCheckpoint.fit(own)).predictor(own.curves());
        return binned ? new BinnedPredictor(fitted) : fitted;
    }

    @Override
    public boolean refitsExactly() {
        return false;
    }

    @Override
    public int stateLayout() {
        return RidgePredictor.LAYOUT;
    }

    @Override
    public SeriesSharing sharing() {
        return SeriesSharing.POOLED;
    }

    @Override
    public Predictor fitAcross(Map<String, FitRequest> series) {
        return GlobalRidgePredictor.fit(series.values());
    }

    @Override
    public Predictor restore(State state) {
        if (state.keys().contains(GlobalRidgePredictor.KEY)) {
            return GlobalRidgePredictor.restore(state);
        }

        RidgePredictor restored = RidgePredictor.restore(state);
        return state.keys().contains(BinnedPredictor.KEY) ? new BinnedPredictor(restored) : restored;
    }
}
