package org.curvecast.api;

/**
 * What a {@link Source} produced.
 *
 * @param curves the curves, with their covariates
 * @param truth the true parameters of a simulator; empty for real data
 */
public record Sample(Curves curves, State truth) {
    /** Returns a sample of real data. */
    public static Sample of(Curves curves) {
        return new Sample(curves, State.empty());
    }
}
