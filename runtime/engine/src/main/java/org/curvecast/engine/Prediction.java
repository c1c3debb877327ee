package org.curvecast.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.api.Option;
import org.curvecast.api.Problem;
import org.curvecast.api.Timeline;
import org.curvecast.data.DataKeys;
import org.curvecast.data.Frame;
import org.curvecast.engine.backtest.Finisher;
import org.curvecast.engine.backtest.Issue;
import org.curvecast.engine.backtest.Limits;
import org.curvecast.engine.backtest.Past;
import org.curvecast.engine.band.Outlook;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.saved.ModelFile;
import org.curvecast.engine.saved.SavedFit;
import org.curvecast.engine.saved.SavedSeries;
import org.curvecast.engine.work.Channel;
import org.curvecast.registry.Registry;

/** Forecasts one series from a saved fit. Nothing is fitted. */
final class Prediction {
    private final String model;
    private final SavedSeries saved;
    private final Job job;
    private final Journal journal;
    private final Channel channel;

    /** Takes a job without models, whose series was read by the precedent of the saved one. */
    Prediction(String model, SavedSeries saved, Job job, Journal journal) {
        this.model = model;
        this.saved = saved;
        this.job = job;
        this.journal = journal;
        this.channel = journal.channel(model);
    }

    /** Returns the keys that a pipeline of newer data has unless it sets them. */
    static Map<String, Object> defaults(ModelFile file, SavedSeries saved, boolean fromFile) {
        Map<String, Object> keys = new LinkedHashMap<>(saved.precedent().keysFor(fromFile));
        if (fromFile) {
            // A series knows its own column alone.
            file.dataKeys().forEach((key, value) -> {
                if (key.equals(DataKeys.SERIES.name())
                        ? !Option.AUTO.equals(value)
                        : key.equals(DataKeys.VALUE.name()) && value instanceof List<?> list && list.size() > 1) {
                    keys.put(key, value);
                }
            });
        }
        return Map.of("seed", file.seed(), "data", keys, "forecast", file.forecastKeys());
    }

    /** Adds to problems with columns that it is the model that asks for them. */
    static List<Problem> explained(List<Problem> problems, SavedSeries saved) {
        List<String> asked = Stream.of(DataKeys.TIME, DataKeys.VALUE, DataKeys.COVARIATES)
                .map(Option::name)
                .filter(key ->
                        problems.stream().anyMatch(problem -> problem.key().equals("data." + key)))
                .filter(saved.precedent().keys()::containsKey)
                .map(key -> key + ": " + saved.precedent().keys().get(key))
                .toList();
        List<Problem> all = new ArrayList<>(problems);
        if (!asked.isEmpty()) {
            all.add(Problem.of("The model was fitted with " + String.join(", ", asked)
                    + ". Give data that has these, or fit again."));
        }
        return all;
    }

    Results run(Registry registry) {
        Map<String, String> failures = new LinkedHashMap<>();
        List<ModelResult> models = PluginCall.orElse(() -> List.of(forecast()), fault -> {
            refuse(fault);
            journal.failure(model, fault);
            failures.put(model, PluginCall.reason(fault));
            return List.of();
        });
        Map<String, Object> provenance =
                new LinkedHashMap<>(Provenance.of(job, registry, models, failures, List.of(), journal));
        provenance.put("fitted-on", saved.data());
        return new SeriesOutcome(
                job.series().name(),
                models,
                models,
                Optional.empty(),
                job.levels(),
                Collections.unmodifiableMap(failures),
                List.of(),
                journal.warnings(),
                Collections.unmodifiableMap(provenance),
                new JobHistory(job));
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

    private ModelResult forecast() {
        long started = System.nanoTime();
        int origin = job.size();
        if (origin <= saved.dropped()) {
            throw new InputException("Its transforms need at least " + (saved.dropped() + 1)
                    + " whole curves, but the data has " + origin + ". Give more curves.");
        }
        int known = job.hasCovariates() ? job.series().curves().lead() : 0;
        SavedFit fit = saved.fitFor(known, job.horizon());
        Past past = new Past(job.filling(), job.timeline(), Math.min(known, fit.lead()));
        Issue issue = Issue.of(fit.model(), past, origin, job.horizon(), channel);

        Finisher own = job.finisher(past);
        Finisher finisher =
                saved.negative() ? new Finisher(past, new Limits(job.plan().bounds(), 0), own.banding()) : own;
        double[] begun = job.series().partial().map(partial -> partial.curve(0)).orElse(new double[0]);
        List<Outlook> outlooks =
                finisher.finish(issue, job.horizon(), step -> fit.errors(step, job.errors()), begun, channel);

        warnOfPosition();
        warnOfErrors(fit, begun.length > 0);
        if (!saved.precedent().covariates().isEmpty()) {
            warnOfCovariates(fit, known);
        }
        return new ModelOutcome(
                model,
                LabelledCurve.ahead(job.series(), issue, outlooks),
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
        Frame frame = saved.precedent().frame();
        if (job.timeline().position(job.size() - 1) < frame.end()) {
            channel.warn("The data ends at " + job.series().labels().curve(job.size() - 1)
                    + ", but the model was fitted on curves up to "
                    + frame.last() + ". "
                    + (frame.unit() == Timeline.Unit.NONE
                            ? "If these curves are newer, number them on from there, or a fitted trend or season will be out of place."
                            : "It may have seen the curves that it forecasts."));
        }
    }

    private void warnOfErrors(SavedFit fit, boolean begun) {
        int steps = fit.errors().size();
        if (steps > 0 && steps < job.horizon() && !job.levels().isEmpty()) {
            channel.warn("Its saved errors end at step " + steps
                    + ". For bands from errors at each step, fit with forecast.horizon: " + job.horizon() + ".");
        }
        if (steps == 0 && begun) {
            channel.warn(
                    "It was saved without errors, so the known points of the last curve do not update the rest. Fit with forecast.levels to keep them.");
        }
    }

    private void warnOfCovariates(SavedFit fit, int known) {
        ModelForecast.warnOfUnknownCovariates(job, channel);
        int wanted = Math.min(known, job.horizon());
        if (fit.lead() < wanted) {
            channel.warn("The data has covariates for " + wanted + " of the curves ahead, of which the model uses "
                    + fit.lead() + ". To use all, fit with forecast.horizon: " + wanted + ".");
        } else if (fit.lead() > known && known < job.horizon()) {
            channel.warn("It could be fitted only with future covariates, so its bands are too narrow without them.");
        }
    }
}
