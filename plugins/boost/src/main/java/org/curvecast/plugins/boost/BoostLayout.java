package org.curvecast.plugins.boost;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.HolidayWeights;
import org.curvecast.numerics.Vectors;

/**
 * Fixes what the features of one fit mean, so that a forecast builds them as the fit did.
 *
 * @param points the size of the grid
 * @param period the number of curves in a season
 * @param steps how many steps ahead the model learned directly
 * @param known how many first points of the next curve it learned to use
 * @param yearly whether the time of year is a feature
 * @param spread the usual spread of the values
 * @param pooled whether it serves many series, each of which is scaled by its own history
 */
record BoostLayout(
        int points,
        int period,
        int steps,
        int known,
        boolean yearly,
        double spread,
        List<Input> covariates,
        boolean pooled) {
    private static final int WEEK = 7;
    private static final int SCALED_BY = 365;

    /**
     * One covariate, with its mean and standard deviation in the fit.
     *
     * @param ahead for how many curves after the values it is known
     * @param weights how much a list of holidays counts at each place in the period; none for any other covariate
     */
    record Input(String name, int ahead, double mean, double deviation, List<Double> weights) {
        Input(String name, int ahead, double mean, double deviation) {
            this(name, ahead, mean, deviation, List.of());
        }

        /** Returns this with the weights that the training curves give a flag. */
        Input weighted(Curves curves, int period) {
            Curves own = BoostPredictor.covariate(curves, name);
            return isFlag()
                    ? new Input(
                            name,
                            ahead,
                            mean,
                            deviation,
                            HolidayWeights.of(curves, period, t -> Vectors.mean(own.curve(t))))
                    : this;
        }

        /** Returns whether it is only ever 0 or 1, which alone gives this variance for its mean. */
        boolean isFlag() {
            return Math.abs(deviation * deviation - mean * (1 - mean)) < 0.02 * deviation * deviation;
        }
    }

    static BoostLayout of(FitRequest request) {
        Curves curves = request.curves();
        Timeline timeline = curves.timeline();
        // Numbered curves are often days, and elsewhere a lag of seven is only a feature that no tree uses.
        int period = timeline.period() > 1 && timeline.period() < curves.size() / 2 ? timeline.period() : WEEK;
        int wanted = request.task().skippedCurves() + Math.min(request.horizon(), WEEK);
        boolean yearly = timeline.unit() != Timeline.Unit.NONE
                && timeline.unit() != Timeline.Unit.YEAR
                && timeline.date(0)
                        .orElseThrow()
                        .plusYears(1)
                        .isBefore(timeline.date(curves.size()).orElseThrow());
        List<Input> covariates = curves.covariates().stream()
                .map(covariate -> input(
                        covariate.name(),
                        covariate.curves().first(curves.size()),
                        covariate.curves().size() - curves.size()))
                .filter(input -> input.deviation() > 0)
                .map(input -> input.weighted(curves, period))
                .toList();
        double spread = input("", curves, 0).deviation();
        return new BoostLayout(
                curves.grid().size(),
                period,
                Math.max(1, Math.min(wanted, curves.size() / 3)),
                Math.min(request.task().knownPoints(), curves.grid().size()),
                yearly,
                spread > 0 ? spread : 1,
                covariates,
                false);
    }

    /** Returns the layout for many series, by the longest. A covariate that is constant there may vary in another. */
    static BoostLayout across(Collection<FitRequest> series) {
        FitRequest longest = Collections.max(
                series, Comparator.comparingInt(request -> request.curves().size()));
        BoostLayout one = of(longest);
        List<Input> covariates = longest.curves().covariates().stream()
                .map(covariate -> new Input(
                        covariate.name(),
                        series.stream()
                                .map(FitRequest::curves)
                                .mapToInt(curves -> BoostPredictor.covariate(curves, covariate.name())
                                                .size()
                                        - curves.size())
                                .max()
                                .orElseThrow(),
                        0,
                        1))
                .toList();
        return new BoostLayout(one.points, one.period, one.steps, one.known, one.yearly, 1, covariates, true);
    }

    /** Returns this layout on the scale of one history. Its spread is 0 if a pooled history is flat. */
    BoostLayout scaledTo(Curves history) {
        if (!pooled) {
            return this;
        }
        int from = Math.max(0, history.size() - SCALED_BY);
        List<Input> own = covariates.stream()
                .map(input -> input(
                        input.name(),
                        BoostPredictor.covariate(history, input.name())
                                .first(history.size())
                                .skip(from),
                        input.ahead()))
                .map(input -> input.deviation() > 0 ? input : new Input(input.name(), input.ahead(), input.mean(), 1))
                .toList();
        return new BoostLayout(
                points,
                period,
                steps,
                known,
                yearly,
                input("", history.skip(from), 0).deviation(),
                own,
                true);
    }

    private static Input input(String name, Curves curves, int ahead) {
        double first = curves.value(0, 0);
        double sum = 0;
        double squares = 0;
        for (int t = 0; t < curves.size(); t++) {
            for (double value : curves.curve(t)) {
                sum += value - first;
                squares += (value - first) * (value - first);
            }
        }
        double count = (double) curves.size() * curves.grid().size();
        return new Input(name, ahead, first + sum / count, Math.sqrt(Math.max(0, squares - sum * sum / count) / count));
    }

    State state() {
        return State.empty()
                .with("points", points)
                .with("period", period)
                .with("steps", steps)
                .with("known", known)
                .with("yearly", yearly ? 1 : 0)
                .with("spread", spread)
                .with("pooled", pooled ? 1 : 0)
                .with(
                        "covariates",
                        covariates.stream()
                                .map(input -> State.empty()
                                        .with("name", input.name())
                                        .with("ahead", input.ahead())
                                        .with("mean", input.mean())
                                        .with("deviation", input.deviation())
                                        .with(
                                                "weights",
                                                input.weights().stream()
                                                        .mapToDouble(weight -> weight)
                                                        .toArray()))
                                .toList());
    }

    static BoostLayout restore(State state) {
        return new BoostLayout(
                state.integer("points"),
                state.integer("period"),
                state.integer("steps"),
                state.integer("known"),
                state.integer("yearly") == 1,
                state.number("spread"),
                state.states("covariates").stream()
                        .map(input -> new Input(
                                input.text("name"),
                                input.integer("ahead"),
                                input.number("mean"),
                                input.number("deviation"),
                                input.keys().contains("weights")
                                        ? Arrays.stream(input.array("weights"))
                                                .boxed()
                                                .toList()
                                        : List.of()))
                        .toList(),
                state.integer("pooled") == 1);
    }
}
