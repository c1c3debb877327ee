package org.curvecast.plugins.arh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvecast.api.Amount;
import org.curvecast.api.Context;
import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Validation;
import org.curvecast.numerics.Choice;
import org.curvecast.numerics.Lags;
import org.curvecast.numerics.StackedCurves;
import org.jspecify.annotations.Nullable;

/** Settles what the options leave open: on the validation stretch if that is long enough, and otherwise by fFPE. */
final class Selection {
    /** The best on fewer curves than this is mostly luck. */
    private static final int FEWEST_TO_VALIDATE = 5;
    /** The components of the curves from which covariates are forecast during validation. */
    private static final int TO_FORECAST_COVARIATES = 3;

    private final Decomposition all;
    private final Validation validation;
    private final List<Checkpoint> earlier;
    private @Nullable Decomposition training;

    Selection(Decomposition all, Validation validation, List<Checkpoint> earlier) {
        this.all = all;
        this.validation = validation;
        this.earlier = earlier;
    }

    Setting choose(FitRequest request) {
        Context context = request.context();
        context.checkCancelled();
        Options options = request.options();
        Search search = Search.of(options, all);
        Setting setting = search.isSettled() ? search.largest().get(0) : settle(search, options, context);
        if (options.find(Arh.COMPONENTS).orElse(null) instanceof Amount.Count asked
                && asked.value() > setting.components()) {
            context.warn("arh keeps fewer than the " + asked.value()
                    + " components asked for: the curves are too few, or vary in fewer ways.");
        }
        if (setting.width() == setting.components()
                && IntStream.range(1, all.variables()).anyMatch(v -> all.of(v).rank() > 0)) {
            context.warn("arh leaves out the covariates, as there are too few curves to estimate their effect.");
        }
        return setting;
    }

    /** Returns the moments that a later fit can extend, the longest first. */
    List<Checkpoint> checkpoints() {
        List<Checkpoint> checkpoints = new ArrayList<>();
        all.checkpoint().ifPresent(checkpoints::add);
        Optional.ofNullable(training).flatMap(Decomposition::checkpoint).ifPresent(checkpoints::add);
        return checkpoints;
    }

    private Setting settle(Search search, Options options, Context context) {
        if (!options.find(Arh.COMPONENTS).equals(Optional.of(new Amount.Rule(Arh.FFPE)))) {
            int[] times = ScoreSpace.checkable(validation.curves(), validation.start(), all.order());
            if (times.length >= FEWEST_TO_VALIDATE
                    && canTrain()
                    && training().of(0).rank() > 0) {
                return carryOver(byValidation(Search.of(options, training()), times, context), search, options);
            }
        }
        if (Arh.isRidge(options)) {
            // The penalty that a prior of order 1 on the operator gives shrinks as curves accumulate.
            return new Setting(search.largest().get(0).counts(), (double) all.order() / all.targetCount());
        }
        return byFinalPredictionError(search, context);
    }

    private boolean canTrain() {
        StackedCurves stack = StackedCurves.of(validation.training());
        return Lags.upTo(all.order()).targets(stack.usable()).length >= 4 * all.order();
    }

    private Decomposition training() {
        if (training == null) {
            Curves curves = validation.training();
            training = Arh.areSame(curves, all.curves()) ? all : new Decomposition(curves, all.order(), earlier);
        }
        return training;
    }

    private Setting byValidation(Search search, int[] times, Context context) {
        Setting whole = Setting.covering(search.largest());
        ScoreSpace.Stretch stretch = new ScoreSpace(training(), whole).stretch(validation.curves(), times);
        double[] leftOut = stretch.meanSquares();
        Choice<Setting> choice =
                new Choice<>(search.largest().get(0), training().of(0).totalVariance());
        for (Setting candidate : search.largest()) {
            context.checkCancelled();
            if (all.variables() > 1 && validation.curves().lead() == 0) {
                stretch.forecastCovariates(
                        candidate.withComponents(Math.min(TO_FORECAST_COVARIATES, whole.components())));
            }
            int fewest = search.fewest(candidate);
            double[][] errors = stretch.errors(candidate, fewest);
            for (int k = fewest; k <= candidate.components(); k++) {
                choice.offer(
                        candidate.withComponents(k), sum(errors[k - fewest], 0, k) + sum(leftOut, k, leftOut.length));
            }
        }
        return choice.best();
    }

    /** Keeps what validation chose, and works out the rest, such as a share of variance, on all curves. */
    private Setting carryOver(Setting chosen, Search search, Options options) {
        List<Integer> counts = new ArrayList<>(search.largest().get(0).counts());
        boolean covariatesOpen =
                !Arh.isRidge(options) && options.find(Arh.COVARIATE_COMPONENTS).isEmpty();
        for (int v = 0; v < counts.size(); v++) {
            if (v == 0 ? search.nested() : covariatesOpen) {
                // A variable that was constant until the stretch keeps the count that it has without validation.
                int count = chosen.counts().get(v) > 0 ? chosen.counts().get(v) : counts.get(v);
                counts.set(v, Math.min(count, all.of(v).rank()));
            }
        }
        return new Setting(counts, chosen.alpha());
    }

    private Setting byFinalPredictionError(Search search, Context context) {
        int[] times = ScoreSpace.checkable(all.curves(), 0, all.order());
        ScoreSpace.Stretch stretch =
                new ScoreSpace(all, Setting.covering(search.largest())).stretch(all.curves(), times);
        double[] eigenvalues = all.of(0).eigenvalues();
        double n = all.sampleSize();
        Setting simplest = search.largest().get(0);
        Choice<Setting> choice = new Choice<>(
                simplest.withComponents(search.fewest(simplest)), all.of(0).totalVariance());
        for (Setting candidate : search.largest()) {
            context.checkCancelled();
            int fewest = search.fewest(candidate);
            double[][] errors = stretch.errors(candidate, fewest);
            for (int k = fewest; k <= candidate.components(); k++) {
                Setting setting = candidate.withComponents(k);
                int regressors = all.order() * setting.width();
                if (regressors < n) {
                    double inflation = (n + regressors) / (n - regressors);
                    choice.offer(
                            setting,
                            inflation * sum(errors[k - fewest], 0, k) + sum(eigenvalues, k, eigenvalues.length));
                }
            }
        }
        return choice.best();
    }

    private static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }
}
