package org.curvecast.benchmarks;

import java.util.OptionalDouble;

/**
 * One row of a suite's table.
 *
 * @param work what was measured
 * @param unit what both figures are in
 * @param ours Curvecast's figure
 * @param against what it is compared with
 * @param theirs the figure of that; empty for a peer that is not installed
 * @param target the least ratio of their figure to ours that will do, if there is one
 */
record Comparison(String work, Unit unit, double ours, String against, OptionalDouble theirs, OptionalDouble target) {
    /** Compares times, with a target. */
    Comparison(String work, double seconds, String against, OptionalDouble otherSeconds, double target) {
        this(work, Unit.SECONDS, seconds, against, otherSeconds, OptionalDouble.of(target));
    }

    /** Compares without a target. */
    Comparison(String work, Unit unit, double ours, String against, OptionalDouble theirs) {
        this(work, unit, ours, against, theirs, OptionalDouble.empty());
    }

    static Comparison ofErrors(String work, double error, String against, double otherError, double target) {
        return new Comparison(
                work, Unit.ERROR, error, against, OptionalDouble.of(otherError), OptionalDouble.of(target));
    }

    OptionalDouble ratio() {
        return theirs.stream().map(other -> other / ours).findAny();
    }

    boolean isMissed() {
        return target.isPresent() && ratio().stream().anyMatch(ratio -> !(ratio >= target.getAsDouble()));
    }

    String verdict() {
        if (theirs.isEmpty()) {
            return "skipped";
        }
        if (target.isPresent()) {
            return isMissed() ? "MISSED" : "met";
        }
        // To the two decimals that the table shows.
        long hundredths = Math.round(100 * ratio().orElseThrow());
        return hundredths == 100 ? "level" : hundredths > 100 ? "ahead" : "BEHIND";
    }
}
