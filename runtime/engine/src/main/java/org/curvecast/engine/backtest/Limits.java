package org.curvecast.engine.backtest;

import org.curvecast.api.Curves;
import org.curvecast.engine.plan.Bounds;

/**
 * The bounds of one series at each origin. They hold on the data's scale alone.
 *
 * @param bounds what the pipeline asks for
 * @param firstNegative the index of the first curve with a negative value
 */
public record Limits(Bounds bounds, int firstNegative) {
    /** Finds the first negative value of curves as they were read. */
    public static Limits of(Bounds bounds, Curves curves) {
        int first = 0;
        while (first < curves.size() && !hasNegative(curves.curve(first))) {
            first++;
        }
        return new Limits(bounds, first);
    }

    /** Returns whether any of some values is below zero. */
    public static boolean hasNegative(double[] values) {
        for (double value : values) {
            if (value < 0) {
                return true;
            }
        }
        return false;
    }

    /** Clips values of an issue, given whether the known points of its first curve include a negative one. */
    double[] clip(Issue issue, double[] values, boolean negativeKnown) {
        return issue.isOnDataScale() ? bounds.clip(values, negativeKnown || firstNegative < issue.origin()) : values;
    }
}
