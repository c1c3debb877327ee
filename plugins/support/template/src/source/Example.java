package {{package}};

import java.util.List;
import java.util.Random;
import org.curvecast.api.*;

/** X(t, s) = (1 + a(t)) sin(2 pi s) + noise, where a(t) is an autoregression of order 1. */
final class {{Example}} implements Source {
    static final Option<Integer> CURVES = Option.integer("curves", "How many curves.").atLeast(1).byDefault(100);
    static final Option<Integer> POINTS = Option.integer("points", "How many points in each.").atLeast(1).byDefault(24);
    static final Option<Double> PERSISTENCE =
            Option.number("persistence", "How much of a swing lasts a curve.").above(-1).below(1).byDefault(0.8);
    static final Option<Double> NOISE =
            Option.number("noise", "The standard deviation of each point's error.").atLeast(0).byDefault(0.1);

    @Override public String name() { return "{{name}}"; }

    @Override public String summary() { return "Simulates a wave whose height swings slowly."; }

    @Override public List<Option<?>> options() { return List.of(CURVES, POINTS, PERSISTENCE, NOISE); }

    @Override public Sample produce(SourceRequest request) {
        Options options = request.options();
        double persistence = options.get(PERSISTENCE);
        double noise = options.get(NOISE);
        Random random = new Random(request.seed());
        double[][] rows = new double[options.get(CURVES)][options.get(POINTS)];
        double swing = 0;
        for (double[] row : rows) {
            swing = persistence * swing + 0.2 * random.nextGaussian();
            for (int j = 0; j < row.length; j++) {
                row[j] = (1 + swing) * Math.sin(2 * Math.PI * j / row.length) + noise * random.nextGaussian();
            }
        }
        return new Sample(Curves.of(rows), State.empty().with("persistence", persistence));
    }
}
