package org.curvecast.plugins.regression.seasonal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.numerics.Vectors;
import org.curvecast.plugins.regression.common.ForecastLimits;
import org.curvecast.plugins.regression.common.ValueScaler;

/** Forecasts by the weighted mean of autoregressions, around the seasonal means of whatever history it is handed. */
record SeasonalArPredictor(int period, List<Member> members) implements Predictor {
    /** Is an autoregression of the levels or of the changes, with its weight. */
    record Member(boolean changes, LineAutoregression model, double weight) {
        State state() {
            return model.state().with("changes", changes ? 1 : 0).with("weight", weight);
        }

        static Member restore(State state) {
            return new Member(state.integer("changes") == 1, LineAutoregression.restore(state), state.number("weight"));
        }
    }

    /** Scales the weights to add up to 1. */
    static SeasonalArPredictor of(int period, List<Member> members) {
        double total = members.stream().mapToDouble(Member::weight).sum();
        return new SeasonalArPredictor(
                period,
                members.stream()
                        .map(member -> new Member(member.changes, member.model, member.weight / total))
                        .toList());
    }

    static SeasonalArPredictor restore(State state) {
        return new SeasonalArPredictor(
                state.integer("period"),
                state.states("members").stream().map(Member::restore).toList());
    }

    @Override
    public double[][] forecast(ForecastRequest request) {
        Curves curves = SeasonalArHistory.window(request.history(), period);
        double[][] values = curves.toArray();
        ValueScaler scale = ValueScaler.linear(values);
        Arrays.setAll(values, t -> scale.apply(values[t]));
        SeasonalArHistory levels = new SeasonalArHistory(curves, values, period, false);
        SeasonalArHistory changes = new SeasonalArHistory(curves, values, period, true);
        double[] begun = scale.apply(request.begun());

        double[][] mean = new double[request.horizon()][begun.length];
        for (Member member : members) {
            double[][] own =
                    (member.changes ? changes : levels).forecast(member.model, values.length, begun, mean.length);
            for (int h = 0; h < mean.length; h++) {
                Vectors.add(mean[h], member.weight, own[h]);
            }
        }
        ForecastLimits limits = new ForecastLimits(curves, scale, false);
        Arrays.setAll(mean, h -> limits.apply(scale.invert(mean[h]), h + 1));
        return mean;
    }

    @Override
    public Map<String, Object> chosen() {
        double ofChanges = members.stream()
                .filter(Member::changes)
                .mapToDouble(Member::weight)
                .sum();
        return new TreeMap<>(Map.of("period", period, "weight of changes", ofChanges));
    }

    @Override
    public State state() {
        return State.empty()
                .with("period", period)
                .with("members", members.stream().map(Member::state).toList());
    }
}
