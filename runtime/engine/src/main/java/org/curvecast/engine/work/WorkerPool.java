package org.curvecast.engine.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs loops, nested or not, on a fixed number of threads at a time.
 *
 * <p>A caller works on its own loop and on no other, so it may hold a lock meanwhile. That rules out a fork-join pool,
 * whose waiting threads take on any task. A caller that only waits lends its place to another thread.
 */
public final class WorkerPool implements AutoCloseable {
    private final int threads;
    private final Thread owner = Thread.currentThread();
    private final ExecutorService pool = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "curvecast-worker");
        thread.setDaemon(true);
        return thread;
    });
    private final Deque<Loop> open = new ArrayDeque<>();
    private int busy = 1;
    private volatile boolean cancelled;

    /** Makes workers for the calling thread, which counts as one of them. Interrupting it cancels their work. */
    public WorkerPool(int threads) {
        this.threads = threads;
    }

    int threads() {
        return threads;
    }

    /** Throws if the work was cancelled. */
    public void checkCancelled() {
        if (cancelled || owner.isInterrupted()) {
            cancelled = true;
            throw new CancellationException("The run was stopped");
        }
    }

    /** Runs a task for each index and waits. Of several failures, that of the lowest index is thrown. */
    public void forEach(int count, IntConsumer task) {
        // A report may ask a model for more once the run has ended.
        if (threads == 1 || count <= 1 || pool.isShutdown()) {
            for (int i = 0; i < count; i++) {
                checkCancelled();
                task.accept(i);
            }
            return;
        }
        Loop loop = new Loop(count, task);
        synchronized (this) {
            open.addLast(loop);
            recruit(count - 1);
        }
        for (int i = take(loop); i >= 0; i = take(loop)) {
            loop.run(i);
        }
        await(loop);
        if (loop.failure instanceof Error error) {
            throw error;
        }
        if (loop.failure != null) {
            throw loop.failure instanceof RuntimeException fault ? fault : new IllegalStateException(loop.failure);
        }
    }

    /** Returns what a function gives for each index, in order. */
    public <T> List<T> map(int count, IntFunction<T> function) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> results.set(i, function.apply(i)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    private synchronized int take(Loop loop) {
        if (loop.next == loop.count || loop.failure != null) {
            open.remove(loop);
            return -1;
        }
        loop.running++;
        return loop.next++;
    }

    private synchronized void await(Loop loop) {
        if (loop.running == 0) {
            return;
        }
        busy--;
        recruit(1);
        boolean interrupted = false;
        while (loop.running > 0) {
            try {
                wait();
            } catch (InterruptedException stop) {
                interrupted = true;
                cancelled = true;
            }
        }
        busy++;
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private void recruit(int most) {
        for (int i = 0; i < most && busy < threads && !open.isEmpty(); i++) {
            busy++;
            pool.execute(this::help);
        }
    }

    private void help() {
        while (true) {
            Loop loop;
            int index;
            synchronized (this) {
                loop = open.peekFirst();
                if (loop == null || busy > threads) {
                    busy--;
                    return;
                }
                index = take(loop);
            }
            if (index >= 0) {
                loop.run(index);
            }
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }

    /** One call of forEach. The workers' monitor guards its fields. */
    private final class Loop {
        private final int count;
        private final IntConsumer task;
        private int next;
        private int running;
        private int failedAt = Integer.MAX_VALUE;
        private @Nullable Throwable failure;

        Loop(int count, IntConsumer task) {
            this.count = count;
            this.task = task;
        }

        void run(int index) {
            Throwable thrown = null;
            try {
                checkCancelled();
                task.accept(index);
            } catch (Throwable fault) {
                thrown = fault;
            }
            synchronized (WorkerPool.this) {
                if (thrown != null && index < failedAt) {
                    failedAt = index;
                    failure = thrown;
                }
                if (--running == 0) {
                    WorkerPool.this.notifyAll();
                }
            }
        }
    }
}
