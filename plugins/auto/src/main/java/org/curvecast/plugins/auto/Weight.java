package org.curvecast.plugins.auto;

import java.util.Arrays;
import org.curvecast.api.State;

/** One candidate's share of a combination. */
final class Weight {
    private final double overall;
    private final double[] first;

    /** Takes the share of the later steps, and that of the first step at each point. */
    Weight(double overall, double[] first) {
        this.overall = overall;
        this.first = first.clone();
    }

    static Weight flat(double share, int points) {
        double[] first = new double[points];
        Arrays.fill(first, share);
        return new Weight(share, first);
    }

    static Weight restore(State state) {
        return new Weight(state.number("overall"), state.array("first"));
    }

    State state() {
        return State.empty().with("overall", overall).with("first", first);
    }

    /** What suits the start of the next curve, just after the last known point, does not suit that of later ones. */
    double at(int step, int point) {
        return step == 1 ? first[point] : overall;
    }

    /** Returns the mean share of the first step. */
    double mean() {
        return Arrays.stream(first).average().orElse(overall);
    }

    boolean isZero() {
        return overall == 0 && mean() == 0;
    }
}
