package org.curvecast.engine.backtest;

import java.util.Arrays;
import org.curvecast.api.Curves;

/**
 * One forecast curve beside what happened. On the data's scale, both are on the curve's real points.
 *
 * @param issue the forecasts of its origin
 * @param step its step, from 1
 * @param past the series
 * @param history the curves before the origin
 * @param actual curves whose last is the one that was forecast
 */
public record Comparison(Issue issue, int step, Past past, Curves history, Curves actual) {
    /** Sets a forecast beside its curve. */
    public static Comparison of(Issue issue, int step, Past past) {
        Curves actual = issue.isOnDataScale() ? past.filling().actual(issue.index(step)) : issue.through(past, step);
        return new Comparison(issue, step, past, issue.through(past, 0), actual);
    }

    /** Returns the forecast. */
    public double[] forecast() {
        return issue.onRealPoints(past, step);
    }

    /** Returns the observed values, and NaN for the others. */
    public double[] observed() {
        int last = actual.size() - 1;
        double[] values = actual.curve(last);
        Arrays.setAll(values, j -> actual.isObserved(last, j) ? values[j] : Double.NaN);
        return values;
    }
}
