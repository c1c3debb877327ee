package org.curvecast.engine;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.api.Table;
import org.curvecast.diagnostics.Diagnosis;
import org.curvecast.diagnostics.Finding;
import org.curvecast.engine.batch.CurveListing;
import org.curvecast.engine.batch.FilledSeries;
import org.curvecast.engine.batch.ProblemListing;
import org.curvecast.engine.batch.SavedModelBatch;
import org.curvecast.engine.batch.SavedModelFitter;
import org.curvecast.engine.batch.ScoreListing;
import org.curvecast.engine.batch.SeriesBatch;
import org.curvecast.engine.descriptor.PlanWriter;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.saved.NamedModelFile;
import org.curvecast.engine.score.PastForecastFiles;
import org.curvecast.engine.series.SeriesRun;
import org.curvecast.engine.work.MessageSink;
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

    /** Reads the data and returns all that would stop {@link #run}, or one of several series, before it fits anything. */
    public List<Problem> validate(Pipeline pipeline) {
        try (SeriesBatch batch = open(pipeline)) {
            return ProblemListing.of(batch);
        } catch (InputException refused) {
            return refused.problems();
        }
    }

    /**
     * Checks a pipeline's keys and plugins without looking for its data.
     *
     * @return the descriptor with every default filled in, as nested maps and lists of text, numbers and flags
     * @throws InputException with every problem found
     */
    public Map<String, Object> settings(Pipeline pipeline) {
        return PlanWriter.descriptor(planWithoutData(pipeline));
    }

    /**
     * Returns a group of series whose data comes apart, to run by one pipeline.
     *
     * @param names the names of the series, which differ from each other
     * @param series gives that pipeline {@linkplain Pipeline#withSeries with the series} of a name. Threads may call it at once
     * @throws InputException with every problem of the pipeline
     */
    public SeriesGroup group(Pipeline pipeline, List<String> names, Function<String, Pipeline> series) {
        Plan plan = planWithoutData(pipeline);
        List<String> all = List.copyOf(names);
        return new SeriesGroup(
                this,
                () -> SeriesBatch.ofSeparate(
                        plan, all, name -> plan(series.apply(name)), registry, messages(), threads));
    }

    private Plan planWithoutData(Pipeline pipeline) {
        Plan plan = pipeline.descriptor()
                .withTable("", Table.of(List.of(), List.of()), true)
                .plan(registry);
        if (!plan.problems().isEmpty()) {
            throw new InputException(plan.problems());
        }
        return plan;
    }

    /**
     * Backtests every model on one series, and forecasts with each.
     *
     * @throws InputException with every problem of the pipeline and its data, or if every model refused the data
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
     */
    public Results run(Pipeline pipeline) {
        return execute(pipeline, true);
    }

    /** Forecasts as {@link #run} does, without a backtest. If the pipeline names no model, it takes one default. */
    public Results forecast(Pipeline pipeline) {
        return execute(pipeline, false);
    }

    /**
     * Does what {@link #run} does for each series of the data, several at a time. Each gets the numbers that it would
     * get alone, unless the pipeline has {@code across} or {@code totals}. No results are kept once the handler has them.
     *
     * @throws InputException with every problem of the pipeline, and of its data as a whole or its only series
     * @throws IOException if the handler does
     */
    public void runEach(Pipeline pipeline, SeriesHandler handler) throws IOException {
        execute(open(pipeline), true, handler);
    }

    /**
     * Does what {@link #forecast} does for each series of the data, as {@link #runEach} goes through them.
     *
     * @throws IOException if the handler does
     */
    public void forecastEach(Pipeline pipeline, SeriesHandler handler) throws IOException {
        execute(open(pipeline), false, handler);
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
     * Fits one model on all of a pipeline's data, as the forecast of {@link #run} does. Each series gets its own
     * fit, and one of several that fails is named in {@link SavedModel#failures()}.
     *
     * @param model its name in the pipeline, or else an estimator to fit with its default options
     * @throws InputException with every problem of the pipeline and its data
     */
    public SavedModel fit(Pipeline pipeline, String model) {
        return fit(pipeline, Optional.of(model));
    }

    private SavedModel fit(Pipeline pipeline, Optional<String> model) {
        try (SeriesBatch batch = open(SavedModelFitter.choose(plan(pipeline), model, registry, listener::note))) {
            return new SavedModel(
                    new NamedModelFile(SavedModelFitter.fit(batch, registry), ""),
                    pipeline.dataFile().stream().toList());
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
        try (SavedModelBatch predictions =
                new SavedModelBatch(model.content(), data.descriptor(), registry, messages(), threads)) {
            return new ResultsView(predictions.batch().only(predictions::predict, "predictEach"));
        }
    }

    /**
     * Does what {@link #predict} does for each series of the data, from the fit of the same name.
     *
     * @throws IOException if the handler does
     */
    public void predictEach(SavedModel model, Pipeline data, SeriesHandler handler) throws IOException {
        try (SavedModelBatch predictions =
                new SavedModelBatch(model.content(), data.descriptor(), registry, messages(), threads)) {
            new BatchView(predictions.batch()).each(handler, predictions::predict);
        }
    }

    /**
     * Writes a pipeline's data as it was understood, as CSV with a curve per row.
     *
     * @return why each of several series that is left out could not be read, by name
     * @throws InputException with every problem of the pipeline, and of its data as a whole or its only series
     * @throws IOException if the writer does
     */
    public Map<String, String> writeCurves(Pipeline pipeline, Writer out) throws IOException {
        try (SeriesBatch batch = open(pipeline)) {
            return CurveListing.write(batch, out);
        }
    }

    /**
     * Scores forecasts that were written earlier against what came to pass, and writes the scores as a backtest's
     * scores.csv. They are by the pipeline's metrics, and then by the coverage of any bands.
     *
     * @param forecasts files such as forecast.csv or backtest.csv, patterns of them, or folders of outputs
     * @param backtest the scores.csv of a backtest, by default the one beside the forecasts. The listener is warned where
     *     errors have drifted well above those
     * @param data a pipeline of the data that holds what came to pass. Its models are not used
     * @return why each of several series that is left out could not be scored, by name
     * @throws InputException if a file is faulty, or the data has none of the curves that were forecast
     * @throws IOException if the writer does
     */
    public Map<String, String> writeScores(List<Path> forecasts, Optional<Path> backtest, Pipeline data, Writer out)
            throws IOException {
        PastForecastFiles files = new PastForecastFiles(forecasts, backtest);
        try (SeriesBatch batch = open(data.descriptor()
                .without(List.of("models", "transforms"), key -> {})
                .set("forecast.at=")
                .plan(registry))) {
            return ScoreListing.write(batch, files, registry, out);
        }
    }

    /**
     * Tests each series of a pipeline's data for dependence, stationarity, a season, a break and outlying curves. One of
     * several series that cannot be read is left out, and told to the listener as a failure.
     *
     * @return the findings of each series, by its name and in the order of the data
     * @throws InputException with every problem of the pipeline's data as a whole, or of its only series
     */
    public Map<String, List<Finding>> diagnose(Pipeline pipeline) {
        try (SeriesBatch batch = open(plan(pipeline.dataAlone()))) {
            return FilledSeries.examine(batch, (curves, labels) -> Diagnosis.of(curves, labels::curve));
        }
    }

    private Results execute(Pipeline pipeline, boolean backtest) {
        try (SeriesBatch batch = open(pipeline)) {
            return new ResultsView(batch.only(task(batch, backtest), backtest ? "runEach" : "forecastEach"));
        }
    }

    /** Runs all series of a batch, and closes it. */
    private void execute(SeriesBatch batch, boolean backtest, SeriesHandler handler) throws IOException {
        try (batch) {
            batch.requireSound(backtest);
            new BatchView(batch).each(handler, task(batch, backtest));
        }
    }

    SeriesBatch.Forecasting task(SeriesBatch batch, boolean backtest) {
        return (index, reconciler, log) ->
                SeriesRun.run(batch.job(index, backtest, log).reconciledBy(reconciler), registry, log);
    }

    SeriesBatch open(Pipeline pipeline) {
        return open(plan(pipeline));
    }

    private SeriesBatch open(Plan plan) {
        return SeriesBatch.open(plan, Optional.empty(), registry, messages(), threads);
    }

    private Plan plan(Pipeline pipeline) {
        return pipeline.descriptor().plan(registry);
    }

    private MessageSink messages() {
        return new MessageSink(
                listener::note,
                listener::warning,
                listener::progress,
                (subject, cause) -> listener.failure(subject, PluginCall.reason(cause), cause));
    }
}
