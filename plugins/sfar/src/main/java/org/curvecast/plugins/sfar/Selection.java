package org.curvecast.plugins.sfar;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.curvecast.api.Amount;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Validation;
import org.curvecast.numerics.Choice;

/** Settles what the options leave open: on the validation stretch if that is long enough, and otherwise in sample. */
final class Selection {
    /** The best on fewer curves than this is mostly luck. */
    private static final int FEWEST_TO_VALIDATE = 5;

    private static final List<Double> ALPHAS = List.of(3.0, 1.0, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 1e-4, 1e-5);

    private final FitRequest request;
    private final Series all;
    private final Workbench workbench;
    private final String method;
    private final Optional<Amount> components;
    private final List<Double> alphas;

    Selection(FitRequest request, Series all, Workbench workbench) {
        Options options = request.options();
        this.request = request;
        this.all = all;
        this.workbench = workbench;
        this.method = options.get(Sfar.METHOD);
        this.components = options.find(Sfar.COMPONENTS).filter(amount -> !(amount instanceof Amount.Rule));
        this.alphas = method.equals(Sfar.FACTORS)
                ? options.find(Sfar.ALPHA).map(List::of).orElse(ALPHAS)
                : List.of(0.0);
    }

    Setting choose() {
        request.context().checkCancelled();
        if (!all.varies()) {
            return new Setting(0, alphas.get(0));
        }
        Setting best = components.isPresent() && alphas.size() == 1
                ? new Setting(1, alphas.get(0))
                : byValidation().orElseGet(this::byFinalPredictionError);
        // A given amount, such as a share of variance, is worked out on all curves.
        Amount amount = components.orElse(new Amount.Count(best.components()));
        return new Setting(workbench.family(all, method, best.alpha()).count(amount), best.alpha());
    }

    private Optional<Setting> byValidation() {
        Validation validation = request.validation();
        Form form = all.form();
        int[] times = form.targets(validation.curves(), validation.start());
        if (times.length < FEWEST_TO_VALIDATE || form.targets(validation.training(), 0).length < 4 * form.order()) {
            return Optional.empty();
        }
        Series training = workbench.series(validation.training(), form);
        return training.varies()
                ? Optional.of(best(training, new Stretch(training, validation.curves(), times), alphas, k -> 1))
                : Optional.empty();
    }

    private Setting byFinalPredictionError() {
        double n = all.targets().length;
        int order = all.form().order();
        // The penalty that a prior of order 1 on the operator gives shrinks as curves accumulate.
        List<Double> alpha = alphas.size() == 1 ? alphas : List.of(order / n);
        return best(all, all.inSample(), alpha, k -> (n + order * k) / Math.max(1, n - order * k));
    }

    private Setting best(Series fitted, Stretch stretch, List<Double> penalties, IntToDoubleFunction inflation) {
        Amount limit = components.orElse(
                new Amount.Count(Math.min(request.options().get(Sfar.MAX_COMPONENTS), fitted.supported())));
        Choice<Setting> choice = new Choice<>(new Setting(1, penalties.get(0)), fitted.variance());
        for (double alpha : penalties) {
            request.context().checkCancelled();
            Family family = workbench.family(fitted, method, alpha);
            int most = family.count(limit);
            if (most > 0) {
                double[] errors = family.errors(stretch, most);
                for (int k = components.isPresent() ? most : 1; k <= most; k++) {
                    choice.offer(new Setting(k, alpha), inflation.applyAsDouble(k) * errors[k - 1]);
                }
            }
        }
        return choice.best();
    }
}
