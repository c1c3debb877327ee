package org.curvecast.engine.backtest;

import java.util.Arrays;
import org.curvecast.api.Curves;

/**
 * One forecast curve beside what happened.
 *
 * @param issue the forecasts of its origin
 * @param step its step, from 1
 * @param history the curves before the origin
 * @param actual curves whose last is the one that was forecast
 */
public record Comparison(Issue issue, int step, Curves history, Curves actual) {
    /** Sets a forecast beside its curve. */
    public static Comparison of(Issue issue, int step, Past past) {
        return new Comparison(issue, step, issue.through(past, 0), issue.through(past, step));
    }

    /** Returns the observed values, and NaN for the others. */
    public double[] observed() {
        int last = actual.size() - 1;
        double[] values = actual.curve(last);
        Arrays.setAll(values, j -> actual.isObserved(last, j) ? values[j] : Double.NaN);
        return values;
    }
}
