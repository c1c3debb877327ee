package org.curvecast.engine;

import java.util.List;
import java.util.OptionalInt;
import org.curvecast.api.Amount;
import org.curvecast.api.Estimator;
import org.curvecast.api.Timeline;
import org.curvecast.data.Filling;
import org.curvecast.data.Series;
import org.curvecast.engine.backtest.Finisher;
import org.curvecast.engine.backtest.Limits;
import org.curvecast.engine.backtest.Past;
import org.curvecast.engine.backtest.Scale;
import org.curvecast.engine.backtest.Scorer;
import org.curvecast.engine.band.Banding;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.plan.Keys;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.Plan;

/**
 * A plan for one series, with the sizes that depend on the data worked out.
 *
 * @param plan the plan
 * @param series the series
 * @param filling its curves as known at each origin
 * @param backtest whether a backtest was asked for
 * @param levels the levels of the bands
 * @param scorers the rows of scores
 */
record Job(Plan plan, Series series, Filling filling, boolean backtest, List<Double> levels, List<Scorer> scorers) {
    private static final int LONGEST_DEFAULT_TEST = 91;

    static Job of(Plan plan, Series series, boolean backtest) {
        List<Double> levels = plan.forecast().get(Keys.LEVELS);
        return new Job(
                plan,
                series,
                new Filling(series, plan.data().orElseThrow().keys()),
                backtest,
                levels,
                Scorer.all(plan.metrics(), levels));
    }

    Job withModels(List<ModelPlan> models) {
        return new Job(plan.withModels(models), series, filling, backtest, levels, scorers);
    }

    /** Returns this job without the metrics and bands that its first score does not need. */
    Job withFirstScoreAlone() {
        return new Job(
                plan, series, filling, backtest, scorers.get(0).level().stream().toList(), scorers.subList(0, 1));
    }

    int size() {
        return series.curves().size();
    }

    Timeline timeline() {
        return series.curves().timeline();
    }

    /** Returns the number of test curves. */
    int test() {
        int fifth = Math.min(LONGEST_DEFAULT_TEST, Math.max(size() / 5, steps()));
        return backtest ? plan.backtest().find(Keys.TEST).orElse(leavesOneOut() ? 1 : fifth) : 0;
    }

    boolean leavesOneOut() {
        return plan.backtest().get(Keys.SCHEME).equals(Keys.LEAVE_ONE_OUT);
    }

    /** Returns the scale of the scores. */
    Scale scale() {
        return plan.backtest().get(Keys.SCALE).equals("data") ? Scale.DATA : new Scale(plan.transforms());
    }

    int firstTestOrigin() {
        return size() - test();
    }

    int steps() {
        return plan.backtest().get(Keys.STEPS);
    }

    int horizon() {
        return plan.forecast().get(Keys.HORIZON);
    }

    OptionalInt validation() {
        return plan.backtest().find(Keys.VALIDATION).map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }

    /** Returns the length of the validation stretch before the first test origin. */
    int firstValidation() {
        return validation().orElse(firstTestOrigin() / 5);
    }

    /** Returns how many curves before the test curves the backtest's one fit leaves out. */
    int heldOut() {
        boolean never = plan.backtest()
                .find(Keys.REFIT)
                .filter(Amount.Rule.class::isInstance)
                .isPresent();
        return never && !leavesOneOut() && test() > 0 ? validation().orElse(0) : 0;
    }

    boolean hasCovariates() {
        return !series.curves().covariates().isEmpty();
    }

    /** Returns the series as the backtest sees it. */
    Past testPast() {
        boolean known = hasCovariates() && plan.backtest().get(Keys.COVARIATES).equals("known");
        return new Past(filling, timeline(), known ? steps() : 0);
    }

    /** Returns the series as the final forecast sees it: with covariates as far ahead as the data has them. */
    Past finalPast() {
        return new Past(
                filling,
                timeline(),
                hasCovariates() ? Math.min(horizon(), series.curves().lead()) : 0);
    }

    /** Returns how many origins one fit serves. */
    int refitEvery(Estimator estimator) {
        return plan.backtest()
                .find(Keys.REFIT)
                .map(amount -> amount instanceof Amount.Count count ? count.value() : size())
                .orElse(estimator.isCostly() ? size() : 1);
    }

    /** Returns how many of a test curve's first points count as known. */
    int observed() {
        return plan.backtest().get(Keys.OBSERVED);
    }

    /** Returns how many errors bands and updates come from, at most. */
    int errors() {
        return plan.forecast().get(Keys.ERRORS);
    }

    Finisher finisher(Past past) {
        boolean simultaneous = plan.forecast().get(Keys.BANDS).equals("simultaneous");
        return new Finisher(past, Limits.of(plan.bounds(), series.curves()), new Banding(levels, simultaneous));
    }

    static List<Recipe> recipes(ModelPlan model) {
        return model.settings().stream()
                .map(options -> new Recipe(model.transforms(), model.estimator(), options))
                .toList();
    }
}
