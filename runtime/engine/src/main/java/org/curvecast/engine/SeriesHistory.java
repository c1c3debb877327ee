package org.curvecast.engine;

import java.util.List;
import java.util.Optional;
import org.curvecast.api.Curves;
import org.curvecast.api.Goal;

/** The data behind some results, and how the backtest used it. Only the engine implements this. */
public sealed interface SeriesHistory permits SeriesHistoryView {

    /** Returns the whole curves as the final fit saw them: filled, with their flags. */
    Curves curves();

    /** Returns a curve on the points that it really has, such as the days of a month, with NaN where unobserved. */
    double[] observed(int index);

    /** Returns the curve after the whole ones if it has begun, in the manner of {@link #observed}. */
    Optional<double[]> begun();

    /**
     * Returns the curves whose median counts as usual for step 1, oldest first: up to seven of its weekday or season, or
     * the latest ones if it has none or fewer than three are known.
     */
    List<Integer> usualCurves();

    /** Returns the label of a curve. */
    String label(int index);

    /** Returns the heading of a grid point. */
    String heading(int point);

    /** Returns one line on how the data was read. */
    String summary();

    /** Returns what was filled, dropped or changed. */
    List<String> notes();

    /** Returns whether the backtest forecast the same curve again and again, without one earlier curve each time. */
    boolean leavesOneOut();

    /** Returns whether the backtest is in the data's own units. */
    boolean isTestedOnDataScale();

    /** Returns which score of the first metric is best. */
    Goal goal();

    /** Returns how many first points of a test curve counted as known at step 1. */
    int knownPoints();
}
