package org.curvecast.engine.work;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.curvecast.api.Context;

/**
 * Gives a plugin the run's threads, and passes on its warnings and progress.
 *
 * @param workers the run's threads
 * @param warnings where warnings go
 * @param meter where progress goes
 */
public record RunContext(WorkerPool workers, Consumer<String> warnings, Meter meter) implements Context {
    /** Takes progress. */
    @FunctionalInterface
    public interface Meter {
        /** Reports that {@code done} of {@code total} units are finished. */
        void progress(String unit, int done, int total);
    }

    /** Returns this context with its warnings sent elsewhere. */
    public RunContext warningTo(Consumer<String> sink) {
        return new RunContext(workers, sink, meter);
    }

    /** Returns this context without warnings, for fits whose forecasts the user never sees. */
    public RunContext muted() {
        return warningTo(message -> {});
    }

    /** Returns this context without warnings or progress, for work that is done after the run. */
    public RunContext afterwards() {
        return new RunContext(workers, message -> {}, (unit, done, total) -> {});
    }

    @Override
    public void warn(String message) {
        warnings.accept(message);
    }

    @Override
    public void progress(String unit, int done, int total) {
        meter.progress(unit, done, total);
    }

    @Override
    public void checkCancelled() {
        workers.checkCancelled();
    }

    @Override
    public void forEach(int count, IntConsumer task) {
        ClassLoader loader = Thread.currentThread().getContextClassLoader();
        workers.forEach(count, index -> {
            Thread thread = Thread.currentThread();
            ClassLoader before = thread.getContextClassLoader();
            thread.setContextClassLoader(loader);
            try {
                task.accept(index);
            } finally {
                thread.setContextClassLoader(before);
            }
        });
    }
}
