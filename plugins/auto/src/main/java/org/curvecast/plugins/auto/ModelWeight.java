package org.curvecast.plugins.auto;

import java.util.Arrays;
import org.curvecast.api.State;

/** Holds one model's weight in a combination: at each point of the first step, and for the whole of each later one. */
final class ModelWeight {
    private final double[] steps;
    private final double[] first;

    /** Takes the share of each step, of which the last also serves those beyond, and that of the first step at each point. */
    ModelWeight(double[] steps, double[] first) {
        this.steps = steps.clone();
        this.first = first.clone();
    }

    static ModelWeight flat(double share, int points) {
        double[] first = new double[points];
        Arrays.fill(first, share);
        return new ModelWeight(new double[] {share}, first);
    }

    static ModelWeight restore(State state) {
        return new ModelWeight(
                state.keys().contains("steps") ? state.array("steps") : new double[] {state.number("overall")},
                state.array("first"));
    }

    State state() {
        return State.empty().with("steps", steps).with("first", first);
    }

    /** Returns this with the weight of one more step, which keeps a share of that of the step before. */
    ModelWeight followedBy(ModelWeight next, double kept) {
        double[] more = Arrays.copyOf(steps, steps.length + 1);
        more[steps.length] = (1 - kept) * next.steps[0] + kept * steps[steps.length - 1];
        return new ModelWeight(more, first);
    }

    /** Returns the weight at a step, of which 1 is the first delivered. What suits its points does not suit those of others. */
    double at(int step, int point) {
        return step == 1 ? first[point] : steps[Math.max(1, Math.min(steps.length, step)) - 1];
    }

    /** Returns the mean share of the first step. */
    double mean() {
        return Arrays.stream(first).average().orElse(steps[0]);
    }

    boolean isZero() {
        return Arrays.stream(steps).sum() == 0 && mean() == 0;
    }
}
