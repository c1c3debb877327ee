package org.curvecast.engine.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.work.MessageLog;
import org.curvecast.engine.work.MessageSink;
import org.curvecast.engine.work.OrderedResults;
import org.jspecify.annotations.Nullable;

/** Hands series to the threads, and passes their outcomes on in order. Of several series each fails alone; the only one throws. */
public final class SeriesScheduler {
    /** The work on one series, which reports to that series' log. */
    @FunctionalInterface
    interface Task<T> {
        T on(int index, MessageLog log);
    }

    /** Where the outcomes go, in order. */
    public interface Sink<T> {
        void done(T result) throws IOException;

        void failed(String series, String reason) throws IOException;
    }

    private record Outcome<T>(@Nullable T result, @Nullable Throwable fault, BatchProgress.Held messages) {}

    private final BatchData data;
    private final MessageSink messages;
    private final MessageLog log;

    SeriesScheduler(BatchData data, MessageSink messages, MessageLog log) {
        this.data = data;
        this.messages = messages;
        this.log = log;
    }

    /** Does a task on every series, and returns why each of those that failed did so. */
    <T> Map<String, String> all(Task<T> task, Consumer<T> taker) {
        Map<String, String> failures = new LinkedHashMap<>();
        try {
            each(IntStream.range(0, data.names().size()).toArray(), task, new Sink<>() {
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

    /** Does a task on the chosen series. */
    <T> void each(int[] chosen, Task<T> task, Sink<T> sink) throws IOException {
        only(chosen, task, sink);
        readOthers(chosen);
        data.warnOfStaleSeries();
    }

    /** Does a task on the chosen series, and does not look at the others. */
    <T> void only(int[] chosen, Task<T> task, Sink<T> sink) throws IOException {
        inRounds(chosen, List.of(chosen), task, index -> {}, sink);
    }

    /**
     * Does a task on series, and hands on the outcomes of the chosen ones.
     *
     * @param rounds the series to work on, of which those of one round are all done before the next starts
     * @param after is told of each of them in order
     */
    <T> void inRounds(int[] chosen, List<int[]> rounds, Task<T> task, IntConsumer after, Sink<T> sink)
            throws IOException {
        if (!data.isSeveral()) {
            if (chosen.length > 0) {
                sink.done(task.on(0, log));
            }
            return;
        }
        List<String> names = data.names();
        BatchProgress progress = new BatchProgress(messages, names.size(), names.size() - chosen.length);
        try {
            for (int[] round : rounds) {
                OrderedResults.run(log.workers(), round.length, i -> attempt(task, round[i]), (outcome, i) -> {
                    after.accept(round[i]);
                    if (Arrays.binarySearch(chosen, round[i]) >= 0) {
                        hand(names.get(round[i]), outcome, progress, sink);
                    }
                });
            }
        } catch (UncheckedIOException unwritten) {
            throw Objects.requireNonNull(unwritten.getCause());
        }
        progress.end();
    }

    /** Does a task on the series from one on, for its side effects alone, and tells of each in order. */
    void rehearse(String what, int first, Task<?> task, IntConsumer after) {
        int count = data.names().size();
        OrderedResults.run(log.workers(), count - first, i -> attempt(task, first + i), (outcome, i) -> {
            after.accept(first + i);
            messages.meter().progress(what, first + i + 1, count);
        });
    }

    /** A resumed run must find the same stale series as one that never stopped. */
    private void readOthers(int[] chosen) {
        if (data.isSeveral() && chosen.length < data.names().size()) {
            log.workers().forEach(data.names().size(), index -> {
                if (Arrays.binarySearch(chosen, index) < 0) {
                    PluginCall.orElse(() -> Optional.of(data.readQuietly(index)), fault -> Optional.empty());
                }
            });
        }
    }

    private <T> Outcome<T> attempt(Task<T> task, int index) {
        BatchProgress.Held held = new BatchProgress.Held();
        return PluginCall.orElse(
                () -> new Outcome<T>(task.on(index, data.logTo(held)), null, held),
                fault -> new Outcome<T>(null, fault, held));
    }

    private static <T> void hand(String name, Outcome<T> outcome, BatchProgress progress, Sink<T> sink) {
        try {
            if (outcome.result() != null) {
                sink.done(outcome.result());
                progress.done(name, outcome.messages());
            } else {
                Throwable fault = Objects.requireNonNull(outcome.fault());
                sink.failed(name, PluginCall.reason(fault));
                progress.failed(name, fault);
            }
        } catch (IOException unwritten) {
            throw new UncheckedIOException(unwritten);
        }
    }
}
