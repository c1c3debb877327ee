package org.curvecast.plugins.regression.seasonal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.PeriodDetector;
import org.curvecast.plugins.regression.common.PeriodOption;
import org.curvecast.plugins.regression.common.ValueScaler;
import org.curvecast.plugins.regression.seasonal.SeasonalArPredictor.Member;

/**
 * Joins the curves into one line, and fits seasonal autoregressions to its levels and to its changes from curve to curve.
 * The forecast is their weighted mean.
 *
 * <p>A fit reads the last w = 112 curves and at most 2500 of their points, so it costs O(wT) however long the history is.
 */
public final class SeasonalArEstimator implements Estimator {
    /** Numbered curves are often days, and a week that is not there is shrunk away. */
    private static final int WEEK = 7;

    private static final int SHORT_REACH = 2;

    /** The lags may use up one in so many curves. */
    private static final int CURVES_FOR_A_LAG = 4;

    private static final int CHECKED = 8;
    private static final double SHARPNESS = 6;

    /** Makes the estimator, which holds no state. */
    public SeasonalArEstimator() {}

    @Override
    public String name() {
        return "seasonal-ar";
    }

    @Override
    public String summary() {
        return "Regresses each point on the points just before it and on the same points of earlier curves.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PeriodOption.OPTION);
    }

    @Override
    public int fewestCurves(Options options, Timeline timeline) {
        return 3;
    }

    @Override
    public Predictor fit(FitRequest request) {
        int period = period(request);
        Curves curves = SeasonalArHistory.window(request.curves(), period);
        ValueScaler scale = ValueScaler.linear(curves.toArray());
        double[][] values = Arrays.stream(curves.toArray()).map(scale::apply).toArray(double[][]::new);
        List<Member> members = new ArrayList<>();
        for (boolean changes : List.of(false, true)) {
            SeasonalArHistory history = new SeasonalArHistory(curves, values, period, changes);
            for (List<LagRange> lags : lagSets(curves, period)) {
                LineAutoregression model = history.fit(lags);
                // The floor lets models that are exact to rounding share the weight.
                double weight = Math.pow(1e-9 + history.error(model, CHECKED), -SHARPNESS);
                members.add(new Member(changes, model, weight));
            }
        }
        return SeasonalArPredictor.of(period, members);
    }

    private static int period(FitRequest request) {
        Curves curves = request.curves();
        return request.options().find(PeriodOption.OPTION).orElseGet(() -> {
            int found = PeriodDetector.of(curves);
            return found == 1 && curves.timeline().unit() == Timeline.Unit.NONE ? WEEK : found;
        });
    }

    /** Returns the lags of a short memory, and those of a long one if the curves allow it. */
    private static List<List<LagRange>> lagSets(Curves curves, int period) {
        int points = curves.grid().size();
        int affordable = Math.max(1, curves.size() / CURVES_FOR_A_LAG);
        List<LagRange> shorter = LagRange.of(points, Math.min(SHORT_REACH, affordable), 0);
        return affordable <= SHORT_REACH
                ? List.of(shorter)
                : List.of(
                        shorter,
                        LagRange.of(
                                points, Math.min(WEEK, affordable), period > 1 && period <= affordable ? period : 0));
    }

    @Override
    public Predictor restore(State state) {
        return SeasonalArPredictor.restore(state);
    }
}
