package org.curvecast.plugins.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastTask;
import org.curvecast.api.InputException;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.plugins.regression.common.ValueScaler;

/**
 * Holds the period, scales and hinge knots with which a fit made its features, and its forecasts must too.
 *
 * @param period after how many curves the season repeats
 * @param yearly whether the time of year and the days of earlier years count
 * @param linear the scale of the members that take no logarithms
 * @param logarithmic the scale of the others, which is asinh if a value is negative
 * @param covariates how each covariate enters
 * @param holidays the days off of the training years; absent in a state of layout 1
 */
record RidgeDesign(
        int period,
        boolean yearly,
        ValueScaler linear,
        ValueScaler logarithmic,
        List<CovariateHinges> covariates,
        Optional<PastYearHolidays> holidays) {
    /** The lag of a covariate that is not used. */
    static final int UNUSED = 2;

    static RidgeDesign of(Curves curves, int period) {
        double[][] rows = curves.toArray();
        Timeline timeline = curves.timeline();
        boolean yearly = timeline.unit() == Timeline.Unit.DAY && period <= 7 && curves.size() >= 54 * timeline.period();
        List<CovariateHinges> covariates = CovariateHinges.of(curves, period);
        ValueScaler logarithmic = ValueScaler.logarithmic(rows);
        PastYearHolidays holidays = PastYearHolidays.NONE;
        if (yearly) {
            List<CovariateFeatures> inputs =
                    covariates.stream().map(hinges -> input(curves, hinges, 1)).toList();
            holidays = DayOffDetector.detect(
                    curves, new HistorySummaries(Arrays.asList(rows), logarithmic, period), inputs);
        }
        List<CovariateHinges> weighted = covariates.stream()
                .map(hinges -> hinges.weighted(curves, input(curves, hinges, 1), period))
                .toList();
        return new RidgeDesign(period, yearly, ValueScaler.linear(rows), logarithmic, weighted, Optional.of(holidays));
    }

    private static CovariateFeatures input(Curves history, CovariateHinges hinges, int lag) {
        return new CovariateFeatures(
                hinges,
                find(history, hinges).orElseThrow(),
                history.timeline(),
                history.grid().size(),
                lag);
    }

    ValueScaler scale(RidgeVariant variant) {
        return variant.logarithmic() ? logarithmic : linear;
    }

    /** Returns for each covariate 0 if a history has it for curve t, 1 if only for the whole curves, or else UNUSED. */
    List<Integer> lags(Curves history, int t, ForecastTask task) {
        return covariates.stream()
                .map(hinges -> find(history, hinges)
                        .map(curves -> curves.size() > t ? 0 : curves.size() >= t - task.skippedCurves() ? 1 : UNUSED)
                        .orElse(UNUSED))
                .toList();
    }

    /** Returns the features for each variant, of a history whose values, with any forecasts so far, are {@code rows}. */
    Function<RidgeVariant, RidgeFeatures> features(
            Curves history, List<double[]> rows, List<Integer> lags, ForecastTask task) {
        List<CovariateFeatures> inputs = new ArrayList<>();
        for (int i = 0; i < covariates.size(); i++) {
            if (lags.get(i) != UNUSED) {
                inputs.add(input(history, covariates.get(i), lags.get(i)));
            }
        }
        if (yearly && history.timeline().unit() != Timeline.Unit.DAY) {
            throw new InputException("This ridge model was fitted on dated days, but these curves are not."
                    + " Give them dates, or fit the model again.");
        }
        Map<ValueScaler, RidgeFeatures> made = new HashMap<>();
        return variant -> made.computeIfAbsent(
                scale(variant),
                scale -> new RidgeFeatures(
                        new HistorySummaries(rows, scale, period), history.timeline(), inputs, this, task));
    }

    private static Optional<Curves> find(Curves history, CovariateHinges hinges) {
        return history.covariates().stream()
                .filter(covariate -> covariate.name().equals(hinges.name()))
                .map(Covariate::curves)
                .findFirst();
    }

    State state() {
        return holidays.map(
                        known -> State.empty().withLayout(RidgePredictor.LAYOUT).with("holidays", known.state()))
                .orElse(State.empty())
                .with("linear", linear.state())
                .with("logarithmic", logarithmic.state())
                .with("period", period)
                .with("yearly", yearly ? 1 : 0)
                .with(
                        "covariates",
                        covariates.stream().map(CovariateHinges::state).toList());
    }

    static RidgeDesign restore(State state) {
        return new RidgeDesign(
                state.integer("period"),
                state.integer("yearly") == 1,
                ValueScaler.restore(state.state("linear")),
                ValueScaler.restore(state.state("logarithmic")),
                state.states("covariates").stream()
                        .map(CovariateHinges::restore)
                        .toList(),
                state.layout() < 2 ? Optional.empty() : Optional.of(PastYearHolidays.restore(state.state("holidays"))));
    }
}
