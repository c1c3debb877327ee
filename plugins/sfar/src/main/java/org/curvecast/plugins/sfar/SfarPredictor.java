package org.curvecast.plugins.sfar;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.View;
import org.jspecify.annotations.Nullable;

/** Applies phi_1 to phi_P to the curves whole periods back, of which the latest may themselves be forecasts. */
final class SfarPredictor implements Predictor {
    private final int period;
    private final Frame frame;
    private final List<Operator> operators;
    private final double alpha;
    private final List<Checkpoint> checkpoints;
    private final @Nullable SfarViews views;

    SfarPredictor(
            int period,
            Frame frame,
            List<Operator> operators,
            double alpha,
            List<Checkpoint> checkpoints,
            @Nullable SfarViews views) {
        this.period = period;
        this.frame = frame;
        this.operators = List.copyOf(operators);
        this.alpha = alpha;
        this.checkpoints = checkpoints;
        this.views = views;
    }

    static SfarPredictor restore(State state) {
        Frame frame = Frame.restore(state);
        List<Operator> operators = state.states("operators").stream()
                .map(operator -> Operator.restore(operator, frame.points()))
                .toList();
        int period = state.integer("period");
        if (period < 1 || operators.isEmpty()) {
            throw new InputException("The state of sfar lacks its period or its operators. Fit the model again.");
        }
        return new SfarPredictor(period, frame, operators, state.number("alpha"), List.of(), null);
    }

    @Override
    public State state() {
        return frame.state()
                .with("period", period)
                .with("alpha", alpha)
                .with("operators", operators.stream().map(Operator::state).toList());
    }

    List<Checkpoint> checkpoints() {
        return checkpoints;
    }

    @Override
    public Map<String, Object> chosen() {
        Map<String, Object> chosen = new LinkedHashMap<>();
        chosen.put(Sfar.PERIOD.name(), period);
        chosen.put(Sfar.COMPONENTS.name(), operators.get(0).components());
        if (alpha > 0) {
            chosen.put(Sfar.ALPHA.name(), alpha);
        }
        return chosen;
    }

    @Override
    public double[][] forecast(ForecastRequest request) {
        Curves history = checked(request.history());
        double[][] rows = new double[request.horizon()][frame.points()];
        double[][] forecasts = new double[rows.length][];
        for (int h = 0; h < rows.length; h++) {
            for (int lag = 0; lag < operators.size(); lag++) {
                int source = h - (lag + 1) * period;
                operators
                        .get(lag)
                        .addImage(source < 0 ? frame.row(history, history.size() + source) : rows[source], rows[h]);
            }
            forecasts[h] = frame.curve(rows[h]);
            if (!Arrays.stream(forecasts[h]).allMatch(Double::isFinite)) {
                throw new InputException("The forecast of sfar is not finite at step " + (h + 1)
                        + ". Use a shorter horizon or fewer components, or remove the trend first.");
            }
        }
        return forecasts;
    }

    private Curves checked(Curves history) {
        if (history.grid().size() != frame.points()) {
            throw new InputException("sfar was fitted on curves of " + frame.points() + " points, but these have "
                    + history.grid().size() + ". Fit the model again.");
        }
        long reach = (long) operators.size() * period;
        if (history.size() < reach) {
            throw new InputException(
                    "sfar with period " + period + " and order " + operators.size() + " forecasts from the last "
                            + reach + " curves, but has " + history.size() + ". Give more curves.");
        }
        return history;
    }

    @Override
    public List<View> views() {
        return views == null ? List.of() : views.of(frame, operators);
    }
}
