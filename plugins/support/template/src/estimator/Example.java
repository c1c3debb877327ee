package {{package}};

import java.util.List;
import org.curvecast.api.*;

/** X(n + h) = level + persistence^h (X(n) - level), where the level is a fading mean of the curves before X(n). */
final class {{Example}} implements Estimator {
    static final Option<Integer> MEMORY =
            Option.integer("memory", "About how many past curves make the level.").atLeast(1).byDefault(10);

    @Override public String name() { return "{{name}}"; }

    @Override public String summary() { return "Lets the last curve fade towards the recent level."; }

    @Override public List<Option<?>> options() { return List.of(MEMORY); }

    /** Regresses each curve on the one before, both less the level. */
    @Override public Predictor fit(FitRequest request) {
        Curves curves = request.curves();
        int memory = request.options().get(MEMORY);
        double products = 0, squares = 0;
        for (int j = 0; j < curves.grid().size(); j++) {
            double level = curves.value(0, j);
            for (int t = 1; t + 1 < curves.size(); t++) {
                double departure = curves.value(t, j) - level;
                products += departure * (curves.value(t + 1, j) - level);
                squares += departure * departure;
                level += departure / memory;
            }
        }
        double slope = products / squares;
        return new Fading(memory, Double.isNaN(slope) ? 0 : Math.max(-1, Math.min(1, slope)));
    }

    @Override public Predictor restore(State state) {
        return new Fading(state.integer("memory"), state.number("persistence"));
    }

    private record Fading(int memory, double persistence) implements Predictor {
        @Override public double[][] forecast(ForecastRequest request) {
            Curves history = request.history();
            int last = history.size() - 1;
            double[][] forecasts = new double[request.horizon()][history.grid().size()];
            for (int j = 0; j < history.grid().size(); j++) {
                double level = history.value(0, j);
                for (int t = 1; t < last; t++) {
                    level += (history.value(t, j) - level) / memory;
                }
                for (int h = 1; h <= request.horizon(); h++) {
                    forecasts[h - 1][j] = level + Math.pow(persistence, h) * (history.value(last, j) - level);
                }
            }
            return forecasts;
        }

        @Override public State state() { return State.empty().with("memory", memory).with("persistence", persistence); }
    }
}
