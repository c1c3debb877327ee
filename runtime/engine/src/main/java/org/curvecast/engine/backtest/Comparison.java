package org.curvecast.engine.backtest;

import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.engine.band.Outlook;

/**
 * One forecast curve beside what happened. On the data's scale, both are on the curve's real points.
 *
 * @param outlook the forecast
 * @param history the curves before its origin
 * @param actual curves whose last is the one that was forecast; its observed points are the ones to score
 */
public record Comparison(Outlook outlook, Curves history, Curves actual) {
    /** Sets the finished forecast of a step beside its curve. */
    public static Comparison of(Issue issue, int step, Outlook outlook, Past past) {
        Curves actual = issue.isOnDataScale() ? past.filling().actual(issue.index(step)) : issue.through(past, step);
        return new Comparison(outlook, issue.through(past, 0), actual);
    }

    /** Sets the raw forecast of step 1 beside its curve. */
    static Comparison of(Issue issue, Past past) {
        return of(issue, 1, new Outlook(issue.onRealPoints(past, 1, issue.forecast(1)), List.of()), past);
    }

    /** Returns this without the first points among those to score, as the forecast knew them. */
    public Comparison after(int known) {
        int last = actual.size() - 1;
        double[] rest = observed();
        Arrays.fill(rest, 0, known, Double.NaN);
        Curves flagged = Curves.of(actual.grid(), actual.timeline().skip(last), new double[][] {rest});
        return new Comparison(outlook, history, flagged.withValues(new double[][] {actual.curve(last)}));
    }

    /** Returns the observed values, and NaN for the others. */
    public double[] observed() {
        int last = actual.size() - 1;
        double[] values = actual.curve(last);
        Arrays.setAll(values, j -> actual.isObserved(last, j) ? values[j] : Double.NaN);
        return values;
    }
}
