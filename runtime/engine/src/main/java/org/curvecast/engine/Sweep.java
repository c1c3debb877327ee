package org.curvecast.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.data.Precedent;
import org.curvecast.data.Series;
import org.curvecast.data.SeriesSet;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.Keys;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.work.InOrder;
import org.curvecast.engine.work.Workers;
import org.curvecast.registry.Registry;
import org.jspecify.annotations.Nullable;

/** One pass over the series of a plan, with the threads and the data that it holds meanwhile. */
final class Sweep implements Batch, AutoCloseable {
    /** The work on one series, which reports to that series' journal. */
    @FunctionalInterface
    interface Task<T> {
        T on(int index, Journal journal);
    }

    /** Where the outcomes go, in order. */
    interface Sink<T> {
        void done(T result) throws IOException;

        void failed(String series, String reason) throws IOException;
    }

    private record Outcome<T>(@Nullable T result, @Nullable Throwable fault, Bulletin.Held messages) {}

    private final Plan plan;
    private final Registry registry;
    private final Listener listener;
    private final Journal journal;
    private final SeriesSet data;
    private @Nullable Job checked;

    private Sweep(Plan plan, Registry registry, Listener listener, Journal journal, SeriesSet data) {
        this.plan = plan;
        this.registry = registry;
        this.listener = listener;
        this.journal = journal;
        this.data = data;
    }

    /**
     * Reads a plan's data. If that works, the plan's own problems are kept, to be told with those of its series.
     *
     * @throws InputException with every problem of the plan and of its data as a whole
     */
    static Sweep open(Plan plan, Optional<Precedent> precedent, Registry registry, Listener listener, int threads) {
        Workers workers = new Workers(threads);
        try {
            Journal journal = new Journal(listener, workers);
            return new Sweep(plan, registry, listener, journal, Loader.open(plan, precedent, journal));
        } catch (RuntimeException | Error fault) {
            workers.close();
            throw fault;
        }
    }

    Plan plan() {
        return plan;
    }

    Journal journal() {
        return journal;
    }

    @Override
    public List<String> series() {
        return data.names();
    }

    @Override
    public boolean isSeveral() {
        return data.isSeveral();
    }

    @Override
    public List<Double> levels() {
        return plan.forecast().get(Keys.LEVELS);
    }

    @Override
    public Map<String, Object> provenance() {
        return Provenance.common(plan, data, registry, journal.warnings());
    }

    /** Throws the plan's problems, and with them what its only series lacks. */
    void requireSound(boolean backtest) {
        if (!isSeveral()) {
            checked = job(0, backtest, journal);
        }
        requireSoundPlan();
    }

    void requireSoundPlan() {
        if (!plan.problems().isEmpty()) {
            throw new InputException(plan.problems());
        }
    }

    /** Reads one series, by a plan that may differ from the sweep's in its data keys. */
    Series read(int index, Plan own, Optional<Precedent> precedent, Journal told) {
        return Loader.read(data, index, own, precedent, told);
    }

    /** Returns the job of one series, or throws all that stands in its way. */
    Job job(int index, boolean backtest, Journal told) {
        if (checked != null) {
            return checked;
        }
        List<Problem> problems = new ArrayList<>(plan.problems());
        Job job = DefaultModels.complete(
                Job.of(plan, read(index, plan, Optional.empty(), told), backtest), registry, problems);
        problems.addAll(Needs.unmet(job));
        if (!problems.isEmpty()) {
            throw new InputException(problems);
        }
        return job;
    }

    /** Does a task on the only series, and throws if it fails. */
    <T> T only(Task<T> task, String instead) {
        if (series().size() > 1) {
            throw new InputException("The data holds " + series().size() + " series. Call " + instead
                    + ", or choose one with data.where.");
        }
        return task.on(0, journal);
    }

    /** Does a task on each wanted series. Of several, each fails alone; the only one throws. */
    <T> void each(Predicate<String> wanted, Task<T> task, Sink<T> sink) throws IOException {
        List<String> names = series();
        int[] chosen = IntStream.range(0, names.size())
                .filter(i -> wanted.test(names.get(i)))
                .toArray();
        if (!isSeveral()) {
            if (chosen.length > 0) {
                sink.done(task.on(0, journal));
            }
            return;
        }
        Bulletin bulletin = new Bulletin(listener, names.size(), names.size() - chosen.length);
        try {
            InOrder.run(
                    journal.workers(),
                    chosen.length,
                    i -> attempt(task, chosen[i]),
                    (outcome, i) -> hand(names.get(chosen[i]), outcome, bulletin, sink));
        } catch (UncheckedIOException unwritten) {
            throw Objects.requireNonNull(unwritten.getCause());
        }
        bulletin.end();
    }

    private <T> Outcome<T> attempt(Task<T> task, int index) {
        Bulletin.Held messages = new Bulletin.Held();
        return PluginCall.orElse(
                () -> new Outcome<T>(task.on(index, new Journal(messages, journal.workers())), null, messages),
                fault -> new Outcome<T>(null, fault, messages));
    }

    private static <T> void hand(String name, Outcome<T> outcome, Bulletin bulletin, Sink<T> sink) {
        try {
            if (outcome.result() != null) {
                sink.done(outcome.result());
                bulletin.done(name, outcome.messages());
            } else {
                Throwable fault = Objects.requireNonNull(outcome.fault());
                sink.failed(name, PluginCall.reason(fault));
                bulletin.failed(name, fault);
            }
        } catch (IOException unwritten) {
            throw new UncheckedIOException(unwritten);
        }
    }

    /** Hands the results of a task to a handler. Of several series, one whose every model failed has failed. */
    void each(SeriesHandler handler, Task<Results> task) throws IOException {
        handler.begin(this);
        Task<Results> strict = (index, told) -> {
            Results results = task.on(index, told);
            if (isSeveral() && results.models().isEmpty()) {
                throw new InputException(results.failures().entrySet().stream()
                        .map(failure -> Problem.of(failure.getKey() + " failed: " + failure.getValue()))
                        .toList());
            }
            return results;
        };
        each(handler::wants, strict, new Sink<>() {
            @Override
            public void done(Results results) throws IOException {
                handler.done(results);
            }

            @Override
            public void failed(String series, String reason) throws IOException {
                handler.failed(series, reason);
            }
        });
    }

    /** Does a task on every series, and returns why each of those that failed did so. */
    <T> Map<String, String> all(Task<T> task, Consumer<T> taker) {
        Map<String, String> failures = new LinkedHashMap<>();
        try {
            each(name -> true, task, new Sink<>() {
                @Override
                public void done(T result) {
                    taker.accept(result);
                }

                @Override
                public void failed(String series, String reason) {
                    failures.put(series, reason);
                }
            });
        } catch (IOException unwritten) {
            throw new UncheckedIOException(unwritten);
        }
        return failures;
    }

    @Override
    public void close() {
        try (data) {
            journal.workers().close();
        }
    }
}
