package org.curvecast.engine.series;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.curvecast.api.Estimator;
import org.curvecast.engine.backtest.BaseForecast;
import org.curvecast.engine.backtest.ForecastFinisher;
import org.curvecast.engine.backtest.KnownCurves;
import org.curvecast.engine.backtest.OriginForecast;
import org.curvecast.engine.backtest.RollingOriginErrors;
import org.curvecast.engine.backtest.SeriesBounds;
import org.curvecast.engine.band.BandedCurve;
import org.curvecast.engine.band.ErrorWindow;
import org.curvecast.engine.band.StepErrors;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.ModelSpec;
import org.curvecast.engine.saved.SavedFit;
import org.curvecast.engine.work.RunContext;

/** Fits a model on all curves of a series, and forecasts the curves after them. A run, a fit and a prediction all go this way. */
final class FinalForecast {
    private FinalForecast() {}

    /**
     * Fits a model on the whole series.
     *
     * @param withErrors whether to keep its latest rolling-origin errors, from which bands and updates come
     */
    static SavedFit fit(
            SeriesJob job, RollingOriginCache rolling, KnownCurves past, boolean withErrors, RunContext context) {
        int origin = job.cutoff().origin();
        int steps = past.skipped() + job.horizon();
        ModelSpec spec = rolling.spec(past, origin);
        RollingOriginErrors earlier = new RollingOriginErrors(
                withErrors ? rolling.beforeFinal(past, spec) : List.of(), past, job.bounds(), origin);
        int most = job.distribution(steps).errors();
        List<StepErrors> errors = new ArrayList<>();
        IntStream.rangeClosed(1, Math.min(steps, origin))
                .forEach(step ->
                        errors.add(new StepErrors(earlier.at(step).at(origin, ErrorWindow.of(origin, step, most)))));
        while (!errors.isEmpty() && errors.get(errors.size() - 1).rows().isEmpty()) {
            errors.remove(errors.size() - 1);
        }
        FittedModel model = rolling.fitter(past).fit(spec, origin, context).model();
        Map<String, Object> chosen = new LinkedHashMap<>(rolling.tuned(spec));
        chosen.putAll(model.chosen());
        return new SavedFit(
                past.task(),
                past.lead(),
                model,
                withErrors
                        ? rolling.borrowed(past, spec, origin, steps, earlier.at(1))
                                .orElse(errors)
                        : errors,
                chosen);
    }

    /** Returns the finished forecast of each step after the series, given its origin as the fit's errors count theirs. */
    static List<LabelledCurve> curves(
            SeriesJob job,
            SavedFit fit,
            int origin,
            KnownCurves past,
            SeriesBounds bounds,
            Function<BaseForecast, BandedCurve> reconciler,
            RunContext context) {
        Cutoff cutoff = job.cutoff();
        Estimator estimator = fit.model().estimator();
        int steps = estimator.isOutsideForecast() ? past.lead() - cutoff.skipped() : job.horizon();
        if (steps < 1) {
            return List.of();
        }
        OriginForecast raw = OriginForecast.of(fit.model(), past, cutoff.origin(), cutoff.skipped() + steps, context);
        ForecastFinisher finisher = job.finisher(estimator, past, bounds, job.horizon());
        List<BandedCurve> finished =
                finisher.reconciledBy(reconciler).finish(raw, steps, origin, fit::errors, job.begun(cutoff), context);
        AtomicReference<List<BandedCurve>> drawn = new AtomicReference<>(List.of());
        Supplier<List<BandedCurve>> sampled = () -> drawn.updateAndGet(earlier -> earlier.isEmpty()
                ? finisher.withPaths(SeriesJob.FEWEST_PATHS)
                        .finish(raw, steps, origin, fit::errors, job.begun(cutoff), context.afterwards())
                : earlier);
        return IntStream.range(0, finished.size())
                .mapToObj(h -> new LabelledCurve(
                        job,
                        raw,
                        cutoff,
                        h + 1,
                        finished.get(h),
                        () -> sampled.get().get(h),
                        new double[0]))
                .toList();
    }
}
