package org.curvecast.numerics;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Loads a native library once, on a thread of its own. Libraries load in class initialisers, and the JVM never runs one
 * again after it failed. So an interrupt must stop the caller's wait, and must not reach the load.
 */
public final class NativeLibraryLoad {
    private final FutureTask<?> load;
    private boolean started;

    /** Takes the load, which starts with the first caller's context class loader. */
    public NativeLibraryLoad(Callable<?> load) {
        this.load = new FutureTask<>(load);
    }

    /**
     * Waits until the load has ended, and returns its failure if it had one.
     *
     * @throws CancellationException if the caller is interrupted, in which case the load goes on
     */
    public Optional<Throwable> await() {
        start();
        try {
            load.get();
            return Optional.empty();
        } catch (ExecutionException failed) {
            return Optional.ofNullable(failed.getCause());
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The run was stopped");
        }
    }

    private synchronized void start() {
        if (!started) {
            Thread thread = new Thread(load, "curvecast-native-load");
            thread.setDaemon(true);
            thread.start();
            started = true;
        }
    }
}
