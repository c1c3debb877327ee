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
import org.curvecast.engine.plan.Plan;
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
            prepare(pipeline, true, new Journal(listener, workers));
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
            return SeriesRun.run(prepare(pipeline, backtest, journal), registry, journal);
        }
    }

    private Job prepare(Pipeline pipeline, boolean backtest, Journal journal) {
        Plan plan = pipeline.plan(registry);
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
