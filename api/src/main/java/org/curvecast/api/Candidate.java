package org.curvecast.api;

import java.util.List;

/**
 * A model asked for by name.
 *
 * @param estimator the estimator
 * @param transforms the transforms that come before it, in order
 */
public record Candidate(Use estimator, List<Use> transforms) {
    /** Copies the list. */
    public Candidate {
        transforms = List.copyOf(transforms);
    }

    /** Returns an estimator with its default options and no transforms. */
    public static Candidate of(String estimator) {
        return new Candidate(Use.of(estimator), List.of());
    }
}
