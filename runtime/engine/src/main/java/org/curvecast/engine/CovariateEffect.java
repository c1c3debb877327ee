package org.curvecast.engine;

/**
 * What one covariate adds to a model's forecast of step 1: that forecast, less the one that the same fit makes with the
 * covariate at its usual values. Only the engine implements this.
 */
public sealed interface CovariateEffect permits CovariateEffectView {
    /** Returns the covariate's name. The indicators of a column of categories count as one covariate. */
    String name();

    /** Returns the label of the curve in which it was changed: step 1, or its last known curve if it ends before that. */
    String curve();

    /** Returns its values in that curve; none for a column of categories. */
    double[] values();

    /** Returns its median at each point over {@link SeriesHistory#usualCurves()}; none for a column of categories. */
    double[] usual();

    /** Returns what it adds at each point of the forecast, before any reconciling. */
    double[] added();
}
