package org.curvecast.engine.batch;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.data.SeriesSet;
import org.curvecast.data.keys.DataProfile;
import org.curvecast.engine.backtest.SeriesPanel;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.series.DataRequirements;
import org.curvecast.engine.series.DefaultModels;
import org.curvecast.engine.series.Reconciler;
import org.curvecast.engine.series.RunRecord;
import org.curvecast.engine.series.SeriesJob;
import org.curvecast.engine.series.SeriesOutcome;
import org.curvecast.engine.series.SeriesScreening;
import org.curvecast.engine.work.MessageLog;
import org.curvecast.engine.work.MessageSink;
import org.curvecast.engine.work.WorkerPool;
import org.curvecast.registry.Registry;
import org.jspecify.annotations.Nullable;

/** Makes the job of each series of a plan, and holds the threads and the open data meanwhile. */
public final class SeriesBatch implements AutoCloseable {
    /** The forecasting of one series, whose forecasts pass through a reconciler. */
    @FunctionalInterface
    public interface Forecasting {
        SeriesOutcome on(int index, Reconciler reconciler, MessageLog log);
    }

    private static final int MOST_REFUSALS = 20;

    private final Plan plan;
    private final Registry registry;
    private final MessageLog log;
    private final BatchData data;
    private final SeriesScheduler scheduler;
    private SeriesPanel panel = SeriesPanel.NONE;
    private @Nullable SeriesJob checked;

    private SeriesBatch(Plan plan, Registry registry, MessageSink messages, MessageLog log, SeriesSet data) {
        this.plan = plan;
        this.registry = registry;
        this.log = log;
        this.data = new BatchData(plan, data, log);
        this.scheduler = new SeriesScheduler(this.data, messages, log);
    }

    /**
     * Reads a plan's data. If that works, the plan's own problems are kept, to be told with those of its series.
     *
     * @throws InputException with every problem of the plan and of its data as a whole
     */
    public static SeriesBatch open(
            Plan plan, Optional<DataProfile> precedent, Registry registry, MessageSink messages, int threads) {
        WorkerPool workers = new WorkerPool(threads);
        try {
            MessageLog log = new MessageLog(messages, workers, plan.strict());
            return new SeriesBatch(plan, registry, messages, log, DataLoader.open(plan, precedent, log));
        } catch (RuntimeException | Error fault) {
            workers.close();
            throw fault;
        }
    }

    /** Takes series that each have a plan of their own for their data, and are read when they are needed. */
    public static SeriesBatch ofSeparate(
            Plan plan,
            List<String> names,
            Function<String, Plan> plans,
            Registry registry,
            MessageSink messages,
            int threads) {
        WorkerPool workers = new WorkerPool(threads);
        MessageSink unheard =
                new MessageSink(note -> {}, warning -> {}, (task, done, total) -> {}, (subject, cause) -> {});
        return new SeriesBatch(
                plan,
                registry,
                messages,
                new MessageLog(messages, workers, plan.strict()),
                new SeparateSeries(names, plans, () -> new MessageLog(unheard, workers, false)));
    }

    public Plan plan() {
        return plan;
    }

    BatchData data() {
        return data;
    }

    SeriesScheduler scheduler() {
        return scheduler;
    }

    MessageLog log() {
        return log;
    }

    /** Returns the names of the series, and after them those of their totals. */
    public List<String> series() {
        return data.names();
    }

    public boolean isSeveral() {
        return data.isSeveral();
    }

    public List<Double> levels() {
        return plan.forecast().get(PipelineKeys.LEVELS);
    }

    public Map<String, Object> provenance() {
        return RunRecord.common(plan, data.source(), registry, log.warnings());
    }

    /** Throws the plan's problems, and with them what its only series lacks. */
    public void requireSound(boolean backtest) {
        if (plan.problems().isEmpty()) {
            data.addTotals();
        }
        if (isSeveral() && plan.problems().isEmpty()) {
            panel();
        }
        if (!isSeveral()) {
            checked = job(0, backtest, log);
        }
        requireSoundPlan();
        screenIfStrict((index, seriesLog) -> job(index, backtest, seriesLog));
    }

    /** In a strict run, screens each of several series before any is forecast, and throws the warnings of all. */
    void screenIfStrict(SeriesScheduler.Task<?> screening) {
        if (plan.strict() && isSeveral()) {
            log
                    .workers()
                    .map(series().size(), index -> {
                        MessageLog own = data.quietLog();
                        PluginCall.orElse(() -> Optional.of(screening.on(index, own)), failsLater -> Optional.empty());
                        return own.refusedWarnings().stream()
                                .map(warning -> series().get(index) + ": " + warning)
                                .toList();
                    })
                    .stream()
                    .flatMap(List::stream)
                    .limit(MOST_REFUSALS)
                    .forEach(log::warnOfData);
            data.warnOfStaleSeries();
        }
        log.refuseDataWarnings();
    }

    /** Reads the series that the plan's fits across series are made from, if it has any, and returns them. */
    SeriesPanel panel() {
        if (panel.equals(SeriesPanel.NONE) && plan.models().stream().anyMatch(ModelPlan::across)) {
            readPanel(index -> SeriesJob.of(plan, data.readQuietly(index), false));
        }
        return panel;
    }

    /** Makes the fits across series from those of another batch. */
    void share(SeriesPanel others) {
        panel = others;
    }

    /** Reads the series that fits across series are made from. */
    void readPanel(IntFunction<SeriesJob> reader) {
        panel = PanelSampler.read(data.parts(), plan.seed(), reader, log);
    }

    /** Returns a job among the other series, or for the only series among itself. */
    SeriesJob amongOthers(SeriesJob job) {
        return job.among(
                series().size() > 1 || !panel.equals(SeriesPanel.NONE)
                        ? panel
                        : new SeriesPanel(List.of(job.asMember()), true));
    }

    void requireSoundPlan() {
        if (!plan.problems().isEmpty()) {
            throw new InputException(plan.problems());
        }
    }

    /** Returns the job of one series, or throws all that stands in its way. */
    public SeriesJob job(int index, boolean backtest, MessageLog seriesLog) {
        if (checked != null) {
            return checked;
        }
        List<Problem> problems = new ArrayList<>(plan.problems());
        SeriesJob job = DefaultModels.complete(
                amongOthers(SeriesJob.of(data.planOf(index, plan), data.read(index, seriesLog), backtest)),
                registry,
                problems);
        problems.addAll(DataRequirements.unmet(job));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        SeriesScreening.run(job, seriesLog);
        return job;
    }

    /** Forecasts the only series, and throws if that fails. */
    public SeriesOutcome only(Forecasting task, String instead) {
        if (series().size() > 1) {
            throw new InputException("The data holds " + series().size() + " series. Call " + instead
                    + ", or choose one with data.where.");
        }
        return task.on(0, Reconciler.NONE, log);
    }

    /** Forecasts each wanted series, and reconciles it with the others if the plan asks for that. */
    public void forecastEach(
            Predicate<String> wanted, Forecasting forecasting, SeriesScheduler.Sink<SeriesOutcome> sink)
            throws IOException {
        int[] chosen = IntStream.range(0, series().size())
                .filter(i -> wanted.test(series().get(i)))
                .toArray();
        if (data.reconciles() && chosen.length > 0) {
            new ReconcilingPasses(this, forecasting).run(chosen, sink);
        } else {
            scheduler.each(chosen, (index, own) -> forecasting.on(index, Reconciler.NONE, own), sink);
        }
    }

    @Override
    public void close() {
        try (data) {
            log.workers().close();
        }
    }
}
