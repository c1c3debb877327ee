package org.curvecast.plugins.sfar;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.curvecast.api.Curves;

/** Curves to be forecast one step ahead, and the curves that they are forecast from, as the rows of a fitted series. */
final class Stretch {
    private final Form form;
    private final double[][] rows;
    private final int[] times;

    /** Takes times, at least one, whose curves and lags are present. */
    Stretch(Series fitted, Curves curves, int[] at) {
        this.form = fitted.form();
        int first = at[0] - form.reach();
        this.rows = fitted.frame().rows(curves, first);
        this.times = Arrays.stream(at).map(t -> t - first).toArray();
    }

    double[][] actual() {
        return Series.at(rows, times, 0);
    }

    /** Returns the lags of each curve joined, after a change of coordinates. */
    double[][] lags(UnaryOperator<double[][]> coordinates) {
        return form.lagged(coordinates.apply(rows), times);
    }
}
