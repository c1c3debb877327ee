package org.curvecast.plugins.transforms;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.api.FittedTransform;
import org.curvecast.api.InvertRequest;
import org.curvecast.api.Option;
import org.curvecast.api.State;
import org.curvecast.api.TransformRequest;

/**
 * Maps x to ((x + offset)^lambda - 1) / lambda, which is log(x + offset) at lambda 0, and back. It costs O(nT).
 *
 * @param name the transform that messages speak of
 * @param lambda the power
 * @param automatic whether the fit chose lambda
 * @param offset what is added first
 * @param least the least positive training value after the offset, which stands in where the power is undefined
 * @param bare whether the 1 is left out, since it would swamp the digits of such small powers
 */
record FittedBoxCox(String name, double lambda, boolean automatic, double offset, double least, boolean bare)
        implements FittedTransform {
    static final Option<Double> OFFSET = Option.number(
                    "offset", "What is added to each value first, such as 1 for counts that can be 0.")
            .byDefault(0.0);

    /** No forecast exceeds the history's largest value by more than this factor. */
    private static final double GREATEST_GROWTH = 1e3;
    /** Below this, a power loses three digits when 1 is subtracted. */
    private static final double SMALL_POWER = 1e-3;
    /** Nearer to 0 than this, lambda needs the slower functions that keep the digits of a power near 1. */
    private static final double SMALL_LAMBDA = 0.01;

    static FittedBoxCox fit(String name, TransformRequest request, Optional<Double> given) {
        Curves curves = request.curves();
        double offset = request.options().get(OFFSET);
        refuseUndefined(name, curves, offset, given.isPresent() && given.get() <= 0);
        Extent extent = Extent.of(curves, offset);
        double lambda = given.orElseGet(() -> GuerreroLambdaSelector.choose(curves, offset, extent.hasZero()));
        boolean bare = Math.pow(extent.largest(), lambda) < SMALL_POWER;
        return new FittedBoxCox(name, lambda, given.isEmpty(), offset, extent.least(), bare);
    }

    static FittedBoxCox from(String name, State state) {
        return new FittedBoxCox(
                name,
                state.number("lambda"),
                state.integer("automatic") == 1,
                state.number("offset"),
                state.number("least"),
                state.integer("bare") == 1);
    }

    private static void refuseUndefined(String name, Curves curves, double offset, boolean zeroToo) {
        ValueRangeCheck.refuseObserved(
                curves,
                value -> value + offset < 0 || (zeroToo && value + offset == 0),
                name + " needs values " + (zeroToo ? "above " : "of at least ") + ValueRangeCheck.plain(-offset),
                "Correct the value, put " + name + " before a transform that subtracts or smooths, or add enough to"
                        + " every value with 'offset', as in { use: " + name + ", with: { offset: 1 } }.");
    }

    @Override
    public Curves apply(Curves curves) {
        // Neither a filled value nor a zero that meets a lambda of our choosing is the user's fault.
        refuseUndefined(name, curves, offset, !automatic && lambda <= 0);
        double standIn = lambda > 0 ? 0 : least;
        return curves.map(value -> forward(value + offset <= 0 ? standIn : value + offset));
    }

    private double forward(double x) {
        if (lambda == 0) {
            return Math.log(x);
        }
        if (Math.abs(lambda) < SMALL_LAMBDA && !bare) {
            return Math.expm1(lambda * Math.log(x)) / lambda;
        }
        return (Math.pow(x, lambda) - (bare ? 0 : 1)) / lambda;
    }

    @Override
    public double[][] invert(InvertRequest request) {
        Curves history = request.history();
        double[][] forecasts = request.forecasts();
        double largest = 0;
        for (double[] curve : forecasts) {
            for (int j = 0; j < curve.length; j++) {
                curve[j] = backward(curve[j]);
                largest = Math.max(largest, curve[j]);
            }
        }
        // The last curve mostly shows that the ceiling is out of reach, which spares a pass over all of them.
        boolean modest = history.size() > 0
                && IntStream.range(0, history.grid().size()).anyMatch(exceeds(history, largest / GREATEST_GROWTH));
        double ceiling = modest
                ? Double.MAX_VALUE
                : Math.min(
                        Double.MAX_VALUE,
                        GREATEST_GROWTH * Extent.of(history, offset).largest());
        for (double[] curve : forecasts) {
            Arrays.setAll(curve, j -> Math.min(ceiling, curve[j]) - offset);
        }
        return forecasts;
    }

    private IntPredicate exceeds(Curves history, double limit) {
        int last = history.size() - 1;
        return j -> history.isObserved(last, j) && history.value(last, j) + offset > limit;
    }

    /** Past the end of the map's range this gives 0 for a positive lambda, and infinity for a negative one. */
    private double backward(double y) {
        if (lambda == 0) {
            return Math.exp(y);
        }
        return bare
                ? Math.pow(Math.max(0, lambda * y), 1 / lambda)
                : Math.exp(Math.log1p(Math.max(-1, lambda * y)) / lambda);
    }

    @Override
    public State state() {
        return State.empty()
                .with("lambda", lambda)
                .with("automatic", automatic ? 1 : 0)
                .with("offset", offset)
                .with("least", least)
                .with("bare", bare ? 1 : 0);
    }

    @Override
    public Map<String, Object> chosen() {
        return automatic ? Map.of("lambda", lambda) : Map.of();
    }

    /** The ends of the positive values after the offset, both 1 if there are none, and whether a 0 was observed. */
    private record Extent(double least, double largest, boolean hasZero) {
        static Extent of(Curves curves, double offset) {
            double least = Double.POSITIVE_INFINITY;
            double largest = 0;
            boolean hasZero = false;
            for (int t = 0; t < curves.size(); t++) {
                double[] curve = curves.curve(t);
                for (int j = 0; j < curve.length; j++) {
                    double x = curve[j] + offset;
                    if ((x < least || x > largest) && curves.isObserved(t, j)) {
                        hasZero |= x == 0;
                        least = x > 0 ? Math.min(least, x) : least;
                        largest = Math.max(largest, x);
                    }
                }
            }
            return largest > 0 ? new Extent(least, largest, hasZero) : new Extent(1, 1, hasZero);
        }
    }
}
