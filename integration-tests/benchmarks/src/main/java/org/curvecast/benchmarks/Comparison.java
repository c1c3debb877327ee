package org.curvecast.benchmarks;

import java.util.OptionalDouble;

/**
 * One row of a suite's table.
 *
 * @param work what was timed
 * @param seconds Curvecast's time
 * @param against what it is compared with
 * @param otherSeconds the time of that; empty for a peer that is not installed
 * @param target the least ratio of the other time to ours that will do
 * @param timed false if the two figures are errors and not times
 */
record Comparison(
        String work, double seconds, String against, OptionalDouble otherSeconds, double target, boolean timed) {
    Comparison(String work, double seconds, String against, OptionalDouble otherSeconds, double target) {
        this(work, seconds, against, otherSeconds, target, true);
    }

    static Comparison ofErrors(String work, double error, String against, double otherError, double target) {
        return new Comparison(work, error, against, OptionalDouble.of(otherError), target, false);
    }

    OptionalDouble ratio() {
        return otherSeconds.stream().map(other -> other / seconds).findAny();
    }

    boolean isMissed() {
        return ratio().stream().anyMatch(ratio -> !(ratio >= target));
    }
}
