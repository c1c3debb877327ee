package org.curvecast.plugins.regression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;

/**
 * What the features of a fit are made with, and must be made with again for its forecasts.
 *
 * @param period after how many curves the season repeats
 * @param yearly whether the time of year and the days of earlier years count
 * @param linear the scale of the members that take no logarithms
 * @param logarithmic the scale of the others
 * @param covariates how each covariate enters
 */
record Design(int period, boolean yearly, Scale linear, Scale logarithmic, List<Hinges> covariates) {
    /** The lag of a covariate that is not used. */
    static final int UNUSED = 2;

    static Design of(Curves curves, int period) {
        double[][] rows = curves.toArray();
        Timeline timeline = curves.timeline();
        boolean yearly = timeline.unit() == Timeline.Unit.DAY && period <= 7 && curves.size() >= 54 * timeline.period();
        List<Hinges> covariates = curves.covariates().stream()
                .map(covariate -> Hinges.of(covariate, curves.size()))
                .toList();
        return new Design(period, yearly, Scale.linear(rows), Scale.logarithmic(rows), covariates);
    }

    Scale scale(Form form) {
        return form.logarithmic() ? logarithmic : linear;
    }

    /** Returns for each covariate 0 if a history has it for curve t, 1 if it ends just before, or else UNUSED. */
    List<Integer> lags(Curves history, int t) {
        return covariates.stream()
                .map(hinges -> find(history, hinges)
                        .map(curves -> Math.max(0, Math.min(UNUSED, t + 1 - curves.size())))
                        .orElse(UNUSED))
                .toList();
    }

    /** Returns the features for each form, of a history whose values, with any forecasts so far, are {@code rows}. */
    Function<Form, Features> features(Curves history, List<double[]> rows, List<Integer> lags) {
        List<Driver> drivers = new ArrayList<>();
        for (int i = 0; i < covariates.size(); i++) {
            Hinges hinges = covariates.get(i);
            if (lags.get(i) != UNUSED) {
                drivers.add(new Driver(
                        hinges,
                        find(history, hinges).orElseThrow(),
                        history.grid().size(),
                        lags.get(i)));
            }
        }
        if (yearly && history.timeline().unit() != Timeline.Unit.DAY) {
            throw new InputException("This ridge model was fitted on dated days, but these curves are not."
                    + " Give them dates, or fit the model again.");
        }
        Map<Scale, Features> made = new HashMap<>();
        return form -> made.computeIfAbsent(
                scale(form), scale -> new Features(new Past(rows, scale, period), history.timeline(), drivers, yearly));
    }

    private static Optional<Curves> find(Curves history, Hinges hinges) {
        return history.covariates().stream()
                .filter(covariate -> covariate.name().equals(hinges.name()))
                .map(Covariate::curves)
                .findFirst();
    }

    State state() {
        return State.empty()
                .with("period", period)
                .with("yearly", yearly ? 1 : 0)
                .with("linear", linear.state())
                .with("logarithmic", logarithmic.state())
                .with("covariates", covariates.stream().map(Hinges::state).toList());
    }

    static Design restore(State state) {
        return new Design(
                state.integer("period"),
                state.integer("yearly") == 1,
                Scale.restore(state.state("linear")),
                Scale.restore(state.state("logarithmic")),
                state.states("covariates").stream().map(Hinges::restore).toList());
    }
}
