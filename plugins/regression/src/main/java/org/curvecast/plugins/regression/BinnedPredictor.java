package org.curvecast.plugins.regression;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.ForecastTask;
import org.curvecast.api.Grid;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.View;
import org.curvecast.numerics.Vectors;
import org.curvecast.plugins.regression.common.ValueScaler;

/**
 * Forecasts very long curves by {@code ridge} on the means of their bins, and adds the detail within the bins as far as
 * it has been repeating.
 */
record BinnedPredictor(RidgePredictor coarse) implements Predictor {
    static final int FEWEST_POINTS = 1000;
    static final String KEY = "bins";

    /** Ten minutes of a day. */
    private static final int BINS = 144;

    /** The detail is the mean over so many cycles, and is checked on so many of the latest curves. */
    private static final int CYCLES = 5;

    private static final int CHECKED = 14;

    static FitRequest coarse(FitRequest request) {
        return FitRequest.of(binned(request.curves()), request.options())
                .withTask(binned(request.task(), request.curves()))
                .withAim(request.horizon(), request.lossExponent());
    }

    private static Curves binned(Curves curves) {
        double[][] rows = new double[curves.size()][];
        Arrays.setAll(rows, t -> Vectors.bins(curves.curve(t), BINS));
        return curves.withGrid(Grid.even(BINS), rows);
    }

    private static ForecastTask binned(ForecastTask task, Curves curves) {
        return ForecastTask.of(task.skippedCurves(), (int)
                ((long) task.knownPoints() * BINS / curves.grid().size()));
    }

    @Override
    public double[][] forecast(ForecastRequest request) {
        Curves history = request.history();
        double[] begun = request.begun();
        int period =
                history.size() >= coarse.design().period() ? coarse.design().period() : 1;
        // No feature reaches further back than this.
        Curves latest = history.skip(
                Math.max(0, history.size() - 10 * period - 60 - request.task().skippedCurves()));
        double[][] forecasts = coarse.forecast(ForecastRequest.of(binned(latest), request.horizon())
                .withTask(binned(request.task(), history), Vectors.bins(begun, BINS)));
        double[][] details = new double[latest.size()][];
        Arrays.setAll(
                details,
                t -> Vectors.minus(latest.curve(t), stretched(Vectors.bins(latest.curve(t), BINS), begun.length)));
        double share = repeating(details, period);
        for (int step = 0; step < forecasts.length; step++) {
            forecasts[step] = stretched(forecasts[step], begun.length);
            Vectors.add(forecasts[step], share, usual(details, details.length + step % period, period));
        }
        if (!coarse.delivered().equals(coarse.next())) {
            Arrays.setAll(forecasts[0], j -> Double.isNaN(begun[j]) ? forecasts[0][j] : begun[j]);
        }
        return forecasts;
    }

    /** Returns the least-squares slope of the latest curves' detail on the usual one, from 0 to 1. */
    private static double repeating(double[][] details, int period) {
        double unit = ValueScaler.linear(details).unit();
        double products = 0;
        double squares = 0;
        for (int t = Math.max(period, details.length - CHECKED); t < details.length; t++) {
            double[] usual = Vectors.times(usual(details, t, period), 1 / unit);
            products += Vectors.dot(usual, details[t]) / unit;
            squares += Vectors.dot(usual, usual);
        }
        return squares > 0 ? Math.max(0, Math.min(1, products / squares)) : 1;
    }

    private static double[] usual(double[][] details, int t, int period) {
        double[] mean = new double[details[0].length];
        int count = Math.min(CYCLES, t / period);
        for (int k = 1; k <= count; k++) {
            Vectors.add(mean, 1.0 / count, details[t - k * period]);
        }
        return mean;
    }

    /** Joins the bins' centres by straight lines. */
    private static double[] stretched(double[] bins, int points) {
        double[] curve = new double[points];
        for (int j = 0; j < points; j++) {
            double place = Math.max(0, Math.min(BINS - 1, (j + 0.5) * BINS / points - 0.5));
            int left = Math.min(BINS - 2, (int) place);
            curve[j] = bins[left] + (place - left) * (bins[left + 1] - bins[left]);
        }
        return curve;
    }

    @Override
    public State state() {
        return coarse.state().with(KEY, BINS);
    }

    @Override
    public Map<String, Object> chosen() {
        return coarse.chosen();
    }

    @Override
    public List<View> views() {
        return coarse.views();
    }
}
