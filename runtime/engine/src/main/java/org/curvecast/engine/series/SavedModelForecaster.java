package org.curvecast.engine.series;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.curvecast.api.InputException;
import org.curvecast.api.Timeline;
import org.curvecast.data.keys.CurveGeometry;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.engine.backtest.BaseForecast;
import org.curvecast.engine.backtest.BorrowedErrors;
import org.curvecast.engine.backtest.KnownCurves;
import org.curvecast.engine.backtest.SeriesBounds;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.saved.SavedFit;
import org.curvecast.engine.saved.SavedSeries;
import org.curvecast.engine.screen.FeedScreen;
import org.curvecast.engine.work.MessageLog;
import org.curvecast.engine.work.RunContext;
import org.curvecast.registry.Registry;

/** Forecasts one series from a saved fit. Nothing is fitted. */
public final class SavedModelForecaster {
    private final String model;
    private final SavedSeries saved;
    private final SeriesJob job;
    private final MessageLog log;
    private final RunContext context;
    private final ModelInputs inputs;

    /** Takes a job without models, whose series was read by the precedent of the saved one. */
    public SavedModelForecaster(String model, SavedSeries saved, SeriesJob job, MessageLog log) {
        this.model = model;
        this.saved = saved;
        this.job = job;
        this.log = log;
        this.context = log.context(model);
        this.inputs = ModelInputs.of(job, saved.fits().get(0).model());
    }

    /** Warns of bad feeds and of data that does not suit the model, or refuses them if the plan is strict. */
    public SavedModelForecaster screened() {
        boolean fittedWith =
                saved.precedent().keys().get(DataKeys.HOLIDAYS.name()) instanceof List<?> list && !list.isEmpty();
        if (fittedWith != job.isCalendar(DataKeys.HOLIDAY)
                && saved.fits().get(0).model().estimator().takesCovariates()) {
            throw new InputException("The model was fitted " + (fittedWith ? "with" : "without")
                    + " 'holidays'. Leave the key out, or fit again.");
        }
        FeedScreen screen = new FeedScreen(job.latest(), saved.usual());
        screen.oldModel(saved.precedent().frame()).ifPresent(log::warnOfData);
        if (!saved.isNewcomer()) {
            warnOfPosition();
        }
        if (saved.fits().get(0).model().estimator().isOutsideForecast()) {
            SeriesScreening.noteOutsideForecast(job, model, inputs, log);
            SeriesScreening.run(job, screen, List.of(), List.of(), log);
        } else {
            warnOfCovariates();
            SeriesScreening.run(job, screen, inputs.taken(), inputs.ordinary(), log);
        }
        return this;
    }

    /** Returns the forecast, as the outcome of a run without a backtest. */
    public SeriesOutcome run(Registry registry) {
        Map<String, String> failures = new LinkedHashMap<>();
        List<ModelOutcome> models = PluginCall.orElse(() -> List.of(forecast()), fault -> {
            refuse(fault);
            log.failure(model, fault);
            failures.put(model, PluginCall.reason(fault));
            return List.of();
        });
        Map<String, Object> provenance =
                new LinkedHashMap<>(RunRecord.of(job, registry, models, failures, List.of(), log));
        provenance.put("fitted-on", saved.data());
        return new SeriesOutcome(
                job.series().name(),
                models,
                models,
                Optional.empty(),
                job.levels(),
                Collections.unmodifiableMap(failures),
                List.of(),
                log.warnings(),
                Collections.unmodifiableMap(provenance),
                job);
    }

    /** Throws a fault that the data is to blame for. */
    private void refuse(Throwable fault) {
        if (fault instanceof InputException) {
            throw new InputException(model + " cannot forecast from this data: " + PluginCall.reason(fault));
        }
        // A plugin need not check the length of a history that is shorter than any that it can be fitted on.
        if (job.size() < saved.fewest() && fault instanceof RuntimeException) {
            InputException refused =
                    new InputException("The data is too short for " + model + ", which failed on it. Give at least "
                            + saved.fewest() + " whole curves, not " + job.size() + ".");
            refused.initCause(fault);
            throw refused;
        }
    }

    private ModelOutcome forecast() {
        long started = System.nanoTime();
        int origin = job.cutoff().origin();
        if (origin <= saved.dropped()) {
            throw new InputException("Its transforms need at least " + (saved.dropped() + 1)
                    + " whole curves, but the data has " + origin + ". Give more curves.");
        }
        SeriesBounds bounds = job.bounds().after(saved.negative(), saved.zeros());
        NewerErrors newer = new NewerErrors(job, saved);
        SavedFit common = fitFor(inputs.common().lead());
        if (saved.isNewcomer()) {
            log.note(
                    "The model never saw this series, so it is forecast by the fit across series, with bands from the errors on the others.");
            common = common.withErrors(BorrowedErrors.scaled(
                    common.errors(), BorrowedErrors.scale(inputs.common().before(origin))));
        }
        SavedFit fit = fitFor(inputs.latest().lead())
                .withErrorsOf(newer.update(
                        common,
                        inputs.common().withLead(Math.min(inputs.common().lead(), common.lead())),
                        bounds,
                        context));
        KnownCurves past = inputs.latest().withLead(Math.min(inputs.latest().lead(), fit.lead()));
        BiFunction<String, KnownCurves, List<LabelledCurve>> forecast = (purpose, known) -> FinalForecast.curves(
                job, fit, newer.origin(fit), known, bounds, job.reconciler(model, purpose), context);
        List<LabelledCurve> curves = forecast.apply("future", past);
        warnOfErrors(fit, job.cutoff().known() > 0);

        return new ModelOutcome(
                model,
                curves,
                ScenarioForecasts.of(job, past, forecast),
                new UsualCovariateForecasts(
                        job,
                        past,
                        fit.model(),
                        known -> FinalForecast.curves(
                                job, fit, newer.origin(fit), known, bounds, BaseForecast::curve, context.afterwards())),
                List.of(),
                List.of(),
                OptionalDouble.empty(),
                OptionalDouble.empty(),
                fit.chosen(),
                List.of(),
                Duration.ofNanos(System.nanoTime() - started),
                fit.model());
    }

    private void warnOfPosition() {
        CurveGeometry frame = saved.precedent().frame();
        if (job.timeline().position(job.cutoff().origin() - 1) < frame.end()) {
            log.warnOfData("The data ends at "
                    + job.series().labels().curve(job.cutoff().origin() - 1)
                    + ", but the model was fitted on curves up to "
                    + frame.last() + ". "
                    + (frame.unit() == Timeline.Unit.NONE
                            ? "If these curves are newer, number them on from there, or a fitted trend or season will be out of place."
                            : "It may have seen the curves that it forecasts."));
        }
    }

    private void warnOfErrors(SavedFit fit, boolean begun) {
        int steps = fit.errors().size();
        if (steps > 0 && steps < reach() && job.distribution(1).isWanted()) {
            context.warn("Its saved errors end at step " + steps
                    + ". For bands from errors at each step, fit with forecast.horizon: " + job.horizon()
                    + (job.cutoff().skipped() > 0 ? " and this lead." : "."));
        }
        if (steps == 0 && begun) {
            context.warn(
                    "It was saved without errors, so the known points of the last curve do not update the rest. Fit with forecast.levels to keep them.");
        }
    }

    private SavedFit fitFor(int lead) {
        return saved.fitFor(job.cutoff().task(), lead, reach());
    }

    /** Returns how many curves after the whole ones are forecast, the skipped ones included. */
    private int reach() {
        return job.cutoff().skipped() + job.horizon();
    }

    private void warnOfCovariates() {
        int known = inputs.latest().lead();
        SavedFit fit = fitFor(known);
        if (fit.lead() < known) {
            log.warnOfData("The data has covariates for " + known + " of the curves ahead, of which the model uses "
                    + fit.lead() + ". To use all, fit with forecast.horizon: " + known + ".");
        } else if (fit.lead() > known && known < reach()) {
            log.warnOfData(
                    "The model could be fitted only with future covariates, so its bands are too narrow without them.");
        }
    }
}
