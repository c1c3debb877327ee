package org.curvecast.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.curvecast.api.InputException;

/** Repeats an action after each change of its files, whatever became of it the last time, until Ctrl-C. */
final class Watch {
    /** How long Ctrl-C waits for a run to give up, and then again for the plugins to close. */
    private static final long GRACE_MILLIS = 2000;

    private final Session session;
    private final Changes changes;
    private final Action action;
    private final CountDownLatch ended = new CountDownLatch(1);
    private volatile boolean stopping;

    Watch(Session session, Changes changes, Action action) {
        this.session = session;
        this.changes = changes;
        this.action = action;
    }

    Status untilStopped() {
        Thread watcher = Thread.currentThread();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(watcher)));
        try {
            changes.await();
            while (true) {
                runOnItsOwnThread();
                session.messages().say("Watching for changes. Press Ctrl-C to stop.");
                List<Path> changed = changes.await();
                session.messages()
                        .say(changed.stream().map(Path::toString).collect(Collectors.joining(", ", "\nChanged: ", "")));
            }
        } catch (InterruptedException stopped) {
            session.messages().endProgress();
            // The process ends with its shutdown hooks, which is too early for the caller to remove temporary files.
            session.close();
            return Status.DONE;
        } finally {
            ended.countDown();
        }
    }

    /** Whatever a plugin leaves in a thread-local variable would keep its classes for as long as the thread lives. */
    private void runOnItsOwnThread() throws InterruptedException {
        Thread run = new Thread(this::runAndReport, "curvecast-run");
        run.start();
        try {
            run.join();
        } catch (InterruptedException stopped) {
            run.interrupt();
            run.join(GRACE_MILLIS);
            throw stopped;
        }
    }

    private void runAndReport() {
        try {
            session.reloadPlugins();
            action.run(session);
        } catch (InputException refused) {
            session.messages().fail(refused.getMessage(), refused);
        } catch (IOException | RuntimeException | Error failure) {
            if (!stopping) {
                session.messages().fail(Failures.explain(failure), failure);
            }
        }
    }

    private boolean stop(Thread watcher) {
        stopping = true;
        watcher.interrupt();
        try {
            return ended.await(2 * GRACE_MILLIS, TimeUnit.MILLISECONDS);
        } catch (InterruptedException impatient) {
            return false;
        }
    }
}
