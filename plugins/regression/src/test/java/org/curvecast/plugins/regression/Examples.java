package org.curvecast.plugins.regression;

import java.time.LocalDate;
import java.util.Map;
import java.util.Random;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Grid;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.Timeline;

/** Series whose true next curve is known. */
public final class Examples {
    public static final Timeline DAYS = Timeline.daily(LocalDate.of(2018, 1, 1));

    private Examples() {}

    public interface Surface {
        double at(int curve, int point);
    }

    public static Curves curves(Timeline timeline, int size, int points, double noise, long seed, Surface surface) {
        Random random = new Random(seed);
        double[][] rows = new double[size][points];
        for (int t = 0; t < size; t++) {
            for (int j = 0; j < points; j++) {
                rows[t][j] = surface.at(t, j) + noise * random.nextGaussian();
            }
        }
        return Curves.of(Grid.even(points), timeline, rows);
    }

    /** A daily shape that is half as high at weekends. */
    static double week(int curve, int point) {
        return (curve % 7 < 5 ? 20 : 10) * (1 + 0.3 * Math.sin(point));
    }

    public static Predictor fit(Estimator estimator, Curves curves) {
        return estimator.fit(FitRequest.of(curves, Options.of(estimator, Map.of())));
    }

    static double[][] forecast(Estimator estimator, Curves curves, int horizon) {
        return fit(estimator, curves).forecast(ForecastRequest.of(curves, horizon));
    }

    /** Returns the largest error of forecasts that start at a curve. */
    static double error(double[][] forecasts, int first, Surface truth) {
        double largest = 0;
        for (int h = 0; h < forecasts.length; h++) {
            for (int j = 0; j < forecasts[h].length; j++) {
                largest = Math.max(largest, Math.abs(forecasts[h][j] - truth.at(first + h, j)));
            }
        }
        return largest;
    }
}
