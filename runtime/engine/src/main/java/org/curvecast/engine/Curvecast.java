package org.curvecast.engine;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.data.CurveTable;
import org.curvecast.data.Series;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.saved.ModelFile;
import org.curvecast.engine.saved.SavedSeries;
import org.curvecast.engine.work.Workers;
import org.curvecast.registry.Registry;

/** Runs pipelines with the plugins of a registry. It is immutable and thread-safe, and it never prints. */
public final class Curvecast {
    private final Registry registry;
    private final int threads;
    private final Listener listener;

    private Curvecast(Registry registry, int threads, Listener listener) {
        this.registry = registry;
        this.threads = threads;
        this.listener = listener;
    }

    /** Returns an engine that uses all cores and has no listener. */
    public static Curvecast of(Registry registry) {
        return new Curvecast(registry, Runtime.getRuntime().availableProcessors(), Listener.SILENT);
    }

    /** Returns this engine with another number of threads. The results do not depend on it. */
    public Curvecast withThreads(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException("A run needs at least 1 thread, not " + threads);
        }
        return new Curvecast(registry, threads, listener);
    }

    /** Returns this engine with a listener for notes, warnings and progress. */
    public Curvecast withListener(Listener listener) {
        return new Curvecast(registry, threads, listener);
    }

    /** Reads the data and returns all that would stop {@link #run} before it fits anything. */
    public List<Problem> validate(Pipeline pipeline) {
        try (Workers workers = new Workers(threads)) {
            prepare(pipeline.plan(registry), true, new Journal(listener, workers));
            return List.of();
        } catch (InputException refused) {
            return refused.problems();
        }
    }

    /**
     * Backtests every model, and forecasts with each.
     *
     * @throws InputException with every problem of the pipeline and its data, or if every model refused the data
     * @throws CancellationException if the calling thread is interrupted
     */
    public Results run(Pipeline pipeline) {
        return execute(pipeline, true);
    }

    /** Forecasts as {@link #run} does, without a backtest. If the pipeline names no model, it takes one default. */
    public Results forecast(Pipeline pipeline) {
        return execute(pipeline, false);
    }

    /**
     * Fits a pipeline's only model, or the default one if it names none, as the forecast of {@link #run} does.
     *
     * @throws InputException with every problem of the pipeline and its data, or if it has several models
     */
    public SavedModel fit(Pipeline pipeline) {
        return fit(pipeline, Optional.empty());
    }

    /**
     * Fits one model on all of a pipeline's data, as the forecast of {@link #run} does.
     *
     * @param model its name in the pipeline, or else an estimator to fit with its default options
     * @throws InputException with every problem of the pipeline and its data
     */
    public SavedModel fit(Pipeline pipeline, String model) {
        return fit(pipeline, Optional.of(model));
    }

    private SavedModel fit(Pipeline pipeline, Optional<String> model) {
        try (Workers workers = new Workers(threads)) {
            Journal journal = new Journal(listener, workers);
            Job job = prepare(Fitting.choose(pipeline.plan(registry), model, registry, journal), false, journal);
            ModelPlan plan = job.plan().models().get(0);
            try {
                List<SavedSeries> series = List.of(Fitting.fit(job, registry, journal));
                ModelFile file = ModelFile.of(plan.name(), Fitting.descriptor(job), series, registry);
                return new SavedModel(file, "", pipeline.dataFile().stream().toList());
            } catch (InputException refused) {
                throw new InputException(
                        List.of(job.plan().places().at(plan.key(), plan.name() + ": " + PluginCall.reason(refused))));
            }
        }
    }

    /**
     * Forecasts the curves after some data from a saved model, and fits nothing.
     *
     * @param data a pipeline of the data. Keys under {@code data} and {@code forecast} that it leaves out are as for
     *     the fit, except that {@code data.to} does not cut off newer curves
     * @throws InputException if a plugin of the model is missing, or the data does not suit the model
     */
    public Results predict(SavedModel model, Pipeline data) {
        try (Workers workers = new Workers(threads)) {
            Journal journal = new Journal(listener, workers);
            SavedSeries saved = model.read(file -> {
                if (file.series().size() > 1) {
                    throw new InputException("This model has " + file.series().size()
                            + " series, and this Curvecast forecasts one. Update it.");
                }
                return file.series(file.series().get(0), registry, journal::note);
            });
            Plan plan = data.planOver(
                    model.read(file ->
                            Prediction.defaults(file, saved, data.dataFile().isPresent())),
                    registry,
                    journal::note);
            List<Problem> problems = new ArrayList<>(plan.problems());
            // Nothing is scored, so the default metrics need not be installed.
            problems.removeIf(problem -> problem.key().startsWith("backtest.metrics"));
            Optional<Series> series = Loader.load(plan, Optional.of(saved.precedent()), journal, problems);
            if (!problems.isEmpty()) {
                throw new InputException(Prediction.explained(problems, saved));
            }
            return new Prediction(model.name(), saved, Job.of(plan, series.orElseThrow(), false), journal)
                    .run(registry);
        }
    }

    /**
     * Writes a pipeline's data as it was understood, as CSV with a curve per row.
     *
     * @throws InputException with every problem of the pipeline and its data
     */
    public void writeCurves(Pipeline pipeline, Writer out) throws IOException {
        try (Workers workers = new Workers(threads)) {
            Plan plan = pipeline.plan(registry);
            List<Problem> problems = new ArrayList<>(plan.problems());
            Optional<Series> series = Loader.load(plan, new Journal(listener, workers), problems);
            if (!problems.isEmpty()) {
                throw new InputException(problems);
            }
            CurveTable.write(series.orElseThrow(), out);
        }
    }

    private Results execute(Pipeline pipeline, boolean backtest) {
        try (Workers workers = new Workers(threads)) {
            Journal journal = new Journal(listener, workers);
            return SeriesRun.run(prepare(pipeline.plan(registry), backtest, journal), registry, journal);
        }
    }

    private Job prepare(Plan plan, boolean backtest, Journal journal) {
        List<Problem> problems = new ArrayList<>(plan.problems());
        Optional<Job> job = Loader.load(plan, journal, problems)
                .map(series -> DefaultModels.complete(Job.of(plan, series, backtest), registry, problems));
        job.ifPresent(sound -> problems.addAll(Needs.unmet(sound)));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return job.orElseThrow();
    }
}
