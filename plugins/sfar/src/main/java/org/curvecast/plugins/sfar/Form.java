package org.curvecast.plugins.sfar;

import org.curvecast.api.Curves;
import org.curvecast.api.Options;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.Lags;

/**
 * Which model is meant, whatever the way to estimate it.
 *
 * @param period S
 * @param order P
 * @param centred whether the mean curve is estimated
 */
record Form(int period, int order, boolean centred) {
    static Form of(Options options, Timeline timeline) {
        return new Form(
                options.find(Sfar.PERIOD).orElse(timeline.period()), options.get(Sfar.ORDER), options.get(Sfar.CENTER));
    }

    /** Returns the longest lag. */
    int reach() {
        return order * period;
    }

    /** Returns how many curves give two for each coefficient of one component. */
    int fewestCurves() {
        return reach() + 2 * order;
    }

    /** Returns the times from {@code start} on at which neither the curve nor any of its lags is missing. */
    int[] targets(Curves curves, int start) {
        return Lags.seasonal(order, period).targets(start, curves.size(), t -> !curves.isMissing(t));
    }

    /** Returns the rows at each lag of some times, joined: a row for each time. */
    double[][] lagged(double[][] rows, int[] times) {
        return order == 1
                ? Series.at(rows, times, period)
                : Lags.seasonal(order, period).regressors(rows, times, rows[0].length);
    }
}
