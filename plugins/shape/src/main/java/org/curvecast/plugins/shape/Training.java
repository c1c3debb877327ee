package org.curvecast.plugins.shape;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.curvecast.api.FitRequest;
import org.curvecast.numerics.PrincipalComponents;

/** Registered curves, of which some are usable, and the estimates that can be made from those. */
final class Training {
    private final List<Parts> parts;
    private final IntPredicate usable;
    private final double[] weights;
    private final FitRequest request;
    private final OrderSelection selection;

    Training(List<Parts> parts, IntPredicate usable, double[] weights, FitRequest request) {
        this.parts = parts;
        this.usable = usable;
        this.weights = weights;
        this.request = request;
        this.selection = new OrderSelection(
                parts.stream().map(Parts::amplitude).toArray(double[][]::new),
                PrincipalComponents.of(rows(Parts::amplitude), weights),
                request.options());
    }

    private double[][] rows(Function<Parts, double[]> part) {
        return times().mapToObj(parts::get).map(part).toArray(double[][]::new);
    }

    /** Returns the times of the usable curves. */
    IntStream times() {
        return IntStream.range(0, parts.size()).filter(usable);
    }

    /** Returns this with the curves from {@code first} to {@code last} held out. */
    Training without(int first, int last) {
        return new Training(parts, usable.and(t -> t < first || t > last), weights, request);
    }

    List<Parts> before(int t) {
        return parts.subList(0, t);
    }

    PhaseStates phaseStates(int count) {
        return PhaseStates.find(rows(Parts::rootSlope), count, request.seed(), request.context());
    }

    /** Clusters the amplitudes. The lowest state is the first. */
    Clusters amplitudeStates(int count) {
        return Clusters.find(rows(Parts::amplitude), weights, count, false, request.seed(), request.context())
                .sortedBy(centroid -> Arrays.stream(centroid).sum());
    }

    SwitchingAutoregression autoregression(PhaseStates phases) {
        return selection.fit(states(phases::stateOf), phases.size());
    }

    Dynamics dynamics(PhaseStates phases, Clusters amplitudes, SwitchingAutoregression autoregression) {
        int[] joint = states(curve -> Dynamics.jointState(phases, amplitudes, curve));
        return new Dynamics(
                phases,
                amplitudes,
                Transitions.estimate(joint, phases.size() * amplitudes.size()),
                Transitions.estimate(states(phases::stateOf), phases.size()),
                autoregression,
                request.options().get(Shape.WARP),
                request.options().get(Shape.SWITCHING));
    }

    private int[] states(ToIntFunction<Parts> stateOf) {
        return IntStream.range(0, parts.size())
                .map(t -> usable.test(t) ? stateOf.applyAsInt(parts.get(t)) : -1)
                .toArray();
    }
}
