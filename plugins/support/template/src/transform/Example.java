package {{package}};

import java.util.Arrays;
import java.util.List;
import org.curvecast.api.*;

/** asinh(x / scale): like a logarithm for large values, but defined at zero and below. */
final class {{Example}} implements Transform {
    static final Option<Double> KNEE =
            Option.number("knee", "Where damping sets in, as a multiple of the mean size.").above(0).byDefault(1.0);

    @Override public String name() { return "{{name}}"; }

    @Override public String summary() { return "Damps spikes of either sign with the inverse hyperbolic sine."; }

    @Override public List<Option<?>> options() { return List.of(KNEE); }

    @Override public FittedTransform fit(TransformRequest request) {
        double size = Arrays.stream(request.curves().toArray())
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .average()
                .orElse(0);
        return new Damping(request.options().get(KNEE) * (size > 0 ? size : 1));
    }

    @Override public FittedTransform restore(State state) { return new Damping(state.number("scale")); }

    private record Damping(double scale) implements FittedTransform {
        @Override public Curves apply(Curves curves) {
            return curves.map(value -> {
                double x = Math.abs(value) / scale;
                return Math.copySign(Math.log(x + Math.hypot(x, 1)), value);
            });
        }

        @Override public double[][] invert(InvertRequest request) {
            double[][] forecasts = request.forecasts();
            for (double[] curve : forecasts) {
                Arrays.setAll(curve, j -> scale * Math.sinh(curve[j]));
            }
            return forecasts;
        }

        @Override public State state() { return State.empty().with("scale", scale); }
    }
}
