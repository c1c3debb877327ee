package {{package}};

import java.util.List;
import org.curvecast.api.*;

/** The mean absolute error, where a forecast that is too low costs more than one that is too high. */
final class {{Example}} implements Metric {
    static final Option<Double> PENALTY =
            Option.number("penalty", "How many times more a shortfall costs.").above(0).byDefault(2.0);

    @Override public String name() { return "{{name}}"; }

    @Override public String summary() { return "The mean absolute error, with a penalty on forecasts that are too low."; }

    @Override public List<Option<?>> options() { return List.of(PENALTY); }

    @Override public Loss loss(LossRequest request) {
        double[] actual = request.actual();
        double[] forecast = request.forecast();
        double penalty = request.options().get(PENALTY);
        double total = 0;
        int points = 0;
        for (int j = 0; j < actual.length; j++) {
            if (request.isObserved(j)) {
                double shortfall = actual[j] - forecast[j];
                total += shortfall > 0 ? penalty * shortfall : -shortfall;
                points++;
            }
        }
        return Loss.of(total, points);
    }
}
