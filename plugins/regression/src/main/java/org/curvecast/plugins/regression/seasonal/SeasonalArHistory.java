package org.curvecast.plugins.regression.seasonal;

import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.numerics.Vectors;

/** Holds the latest curves as {@code seasonal-ar} models them: as their levels, or as their changes from curve to curve. */
final class SeasonalArHistory {
    /** Sixteen weeks of days, beyond which a point would have under a tenth of the latest's weight. */
    private static final int WINDOW = 112;

    private static final int FEWEST_PERIODS = 4;

    private final Curves curves;
    private final double[][] values;
    private final int points;
    private final boolean changes;

    /** How many curves come before the first that has a departure. */
    private final int offset;

    private final SeasonalDepartures departures;

    /** Takes the curves and their values on the model's scale. */
    SeasonalArHistory(Curves curves, double[][] values, int period, boolean changes) {
        this.curves = curves;
        this.values = values;
        this.points = curves.grid().size();
        this.changes = changes;
        this.offset = changes ? 1 : 0;
        double[][] modelled = new double[values.length - offset][];
        Arrays.setAll(modelled, t -> changes ? Vectors.minus(values[t + 1], values[t]) : values[t]);
        this.departures = new SeasonalDepartures(modelled, this::isKnown, points, period, !changes);
    }

    /** Returns the curves that the model reads. */
    static Curves window(Curves curves, int period) {
        return curves.skip(Math.max(0, curves.size() - Math.max(WINDOW, FEWEST_PERIODS * period)));
    }

    LineAutoregression fit(List<LagRange> lags) {
        return LineAutoregression.fit(
                departures.line(),
                points,
                lags,
                i -> isKnown(i / points) && curves.isObserved(offset + i / points, i % points));
    }

    /** Returns whether a modelled curve rests on no curve that is missing. */
    private boolean isKnown(int modelled) {
        return !curves.isMissing(modelled) && !curves.isMissing(modelled + offset);
    }

    /** Forecasts the curves after the first {@code origin}, the first of which has begun with these points or NaN. */
    double[][] forecast(LineAutoregression model, int origin, double[] begun, int horizon) {
        int first = origin - offset;
        double[] last = changes ? values[origin - 1] : new double[points];
        double[] known = new double[begun.length];
        for (int j = 0; j < known.length; j++) {
            known[j] = departures.departure(first, j, begun[j] - last[j]);
        }
        double[] ahead = model.continued(departures.line(), first * points, known, horizon * points);
        double[][] forecasts = new double[horizon][points];
        for (int h = 0; h < horizon; h++) {
            for (int j = 0; j < points; j++) {
                forecasts[h][j] = last[j] + departures.value(first + h, j, ahead[h * points + j]);
            }
            last = changes ? forecasts[h] : last;
        }
        return forecasts;
    }

    /** Returns the sum of the absolute errors one curve ahead, over the observed points of so many of the latest curves. */
    double error(LineAutoregression model, int count) {
        double sum = 0;
        for (int t = Math.max(1, values.length - count); t < values.length; t++) {
            double[] forecast = forecast(model, t, new double[0], 1)[0];
            for (int j = 0; j < points; j++) {
                sum += curves.isObserved(t, j) ? Math.abs(forecast[j] - values[t][j]) : 0;
            }
        }
        return sum;
    }
}
