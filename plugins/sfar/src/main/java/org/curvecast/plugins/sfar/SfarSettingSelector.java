package org.curvecast.plugins.sfar;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.curvecast.api.Amount;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Validation;
import org.curvecast.numerics.LeastLossChoice;
import org.curvecast.numerics.Vectors;

/**
 * Chooses the components and the penalty: on the validation curves if there are enough, and otherwise by the final
 * prediction error.
 */
final class SfarSettingSelector {
    /** The best on fewer curves than this is mostly luck. */
    private static final int FEWEST_TO_VALIDATE = 5;

    /** Up to seven small penalties compete, often on a dozen curves, so one of them wins by two standard errors now and then. */
    private static final int CLEAR_WIN = 4;

    private static final List<Double> ALPHAS = List.of(3.0, 1.0, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 1e-4, 1e-5);

    private final FitRequest request;
    private final CentredSeries all;
    private final SfarFitCache cache;
    private final String method;
    private final Optional<Amount> components;
    private final List<Double> alphas;

    SfarSettingSelector(FitRequest request, CentredSeries all, SfarFitCache cache) {
        Options options = request.options();
        this.request = request;
        this.all = all;
        this.cache = cache;
        this.method = options.get(SfarEstimator.METHOD);
        this.components = options.find(SfarEstimator.COMPONENTS).filter(amount -> !(amount instanceof Amount.Rule));
        this.alphas = method.equals(SfarEstimator.FACTORS)
                ? options.find(SfarEstimator.ALPHA).map(List::of).orElse(ALPHAS)
                : List.of(0.0);
    }

    SfarSetting choose() {
        request.context().checkCancelled();
        if (!all.varies()) {
            return new SfarSetting(0, alphas.get(0));
        }
        SfarSetting best = components.isPresent() && alphas.size() == 1
                ? new SfarSetting(1, alphas.get(0))
                : byValidation().orElseGet(this::byFinalPredictionError);
        // A given amount, such as a share of variance, is worked out on all curves.
        Amount amount = components.orElse(new Amount.Count(best.components()));
        return new SfarSetting(cache.estimates(all, method, best.alpha()).count(amount), best.alpha());
    }

    private Optional<SfarSetting> byValidation() {
        Validation validation = request.validation();
        SfarSpec spec = all.spec();
        int[] times = spec.targets(validation.curves(), validation.start());
        if (times.length < FEWEST_TO_VALIDATE || spec.targets(validation.training(), 0).length < 4 * spec.order()) {
            return Optional.empty();
        }
        CentredSeries training = cache.series(validation.training(), spec);
        if (!training.varies()) {
            return Optional.empty();
        }
        SfarValidationRows heldOut = new SfarValidationRows(training, validation.curves(), times);
        return Optional.of(
                alphas.size() == 1 ? best(training, heldOut, alphas.get(0), k -> 1) : mostPenalised(training, heldOut));
    }

    /**
     * Returns the setting of the largest penalty within one standard error of the best. One below P/n counts as
     * the best only if it wins clearly. Small penalties forecast much alike,
     * so the least error among them is luck, while their operators can be far off where the curves barely vary.
     */
    private SfarSetting mostPenalised(CentredSeries training, SfarValidationRows heldOut) {
        List<SfarSetting> settings = alphas.stream()
                .map(alpha -> best(training, heldOut, alpha, k -> 1))
                .toList();
        List<double[]> errors = new ArrayList<>();
        for (SfarSetting setting : settings) {
            SfarMethod estimates = cache.estimates(training, method, setting.alpha());
            int components = estimates.count(new Amount.Count(setting.components()));
            errors.add(heldOut.squaredErrors(components == 0 ? List.of() : estimates.operators(components)));
        }
        double usual = (double) training.spec().order() / training.targets().length;
        double[] least = least(errors);
        double[] leastOfLarge = least(errors.subList(
                0, (int) alphas.stream().filter(alpha -> alpha >= usual).count()));
        double[] target = exceeds(leastOfLarge, least, CLEAR_WIN, training) ? least : leastOfLarge;
        int chosen = 0;
        while (exceeds(errors.get(chosen), target, 1, training)) {
            chosen++;
        }
        return settings.get(chosen);
    }

    private static double[] least(List<double[]> errors) {
        return Collections.min(errors, Comparator.comparingDouble(Vectors::mean));
    }

    /** Returns whether some errors are above others, on the same curves, by so many standard errors. */
    private static boolean exceeds(double[] errors, double[] others, int standardErrors, CentredSeries training) {
        double[] excess = Vectors.minus(errors, others);
        double mean = Vectors.mean(excess);
        double[] centred = Vectors.plus(excess, -mean);
        double standardError = Math.sqrt(Vectors.dot(centred, centred) / (excess.length - 1) / excess.length);
        return mean > standardErrors * standardError + 1e-10 * training.variance();
    }

    private SfarSetting byFinalPredictionError() {
        double n = all.targets().length;
        int order = all.spec().order();
        // The penalty that a prior of order 1 on the operator gives shrinks as curves accumulate.
        double alpha = alphas.size() == 1 ? alphas.get(0) : order / n;
        return best(all, all.inSample(), alpha, k -> (n + order * k) / Math.max(1, n - order * k));
    }

    private SfarSetting best(
            CentredSeries fitted, SfarValidationRows heldOut, double alpha, IntToDoubleFunction inflation) {
        Amount limit = components.orElse(
                new Amount.Count(Math.min(request.options().get(SfarEstimator.MAX_COMPONENTS), fitted.supported())));
        LeastLossChoice<SfarSetting> choice = new LeastLossChoice<>(new SfarSetting(1, alpha), fitted.variance());
        request.context().checkCancelled();
        SfarMethod estimates = cache.estimates(fitted, method, alpha);
        int most = estimates.count(limit);
        if (most > 0) {
            double[] errors = estimates.errors(heldOut, most);
            for (int k = components.isPresent() ? most : 1; k <= most; k++) {
                choice.offer(new SfarSetting(k, alpha), inflation.applyAsDouble(k) * errors[k - 1]);
            }
        }
        return choice.best();
    }
}
