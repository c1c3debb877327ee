package org.curvecast.contracts;

import java.lang.module.ModuleDescriptor.Version;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Checks one rule of the plugin API on one extension, within a time limit. */
public final class Contract {
    /** The name of the threads on which extensions are called. */
    public static final String THREAD = "curvecast-contract";

    /** The version that a plugin is taken to be built for, if it does not say. */
    public static final String FIRST_VERSION = "0.1.0";

    private final String name;
    private final boolean basic;
    private final String since;
    private final Runnable body;

    private Contract(String name, boolean basic, String since, Runnable body) {
        this.name = name;
        this.basic = basic;
        this.since = since;
        this.body = body;
    }

    static Contract of(String name, Runnable body) {
        return new Contract(name, false, FIRST_VERSION, body);
    }

    static Contract basic(String name, Runnable body) {
        return new Contract(name, true, FIRST_VERSION, body);
    }

    static Contract since(String version, String name, Runnable body) {
        return new Contract(name, false, version, body);
    }

    /** Returns whether a plugin that was built for a version of the API was already held to this contract then. */
    public boolean binds(String api) {
        return Version.parse(api).compareTo(Version.parse(since)) >= 0;
    }

    /** Returns a few words, such as "thread safety". */
    public String name() {
        return name;
    }

    /** Returns whether the later contracts rest on this one, and would only repeat its fault. */
    public boolean isBasic() {
        return basic;
    }

    /** Checks the contract on a thread of its own, which is interrupted and left behind if the time runs out. */
    public ContractVerdict check(Duration limit) {
        FutureTask<Boolean> task = new FutureTask<>(body, true);
        Thread thread = new Thread(task, THREAD);
        thread.setDaemon(true);
        thread.start();
        try {
            task.get(limit.toMillis(), TimeUnit.MILLISECONDS);
            return ContractVerdict.of(ContractVerdict.Result.KEPT, "");
        } catch (ExecutionException failed) {
            return ContractViolation.thrown("Calling it", Objects.requireNonNull(failed.getCause()))
                    .verdict();
        } catch (TimeoutException late) {
            return ContractVerdict.of(
                    ContractVerdict.Result.HUNG,
                    "A few calls on small curves did not finish in " + limit.toSeconds()
                            + " s. Look for a loop or a wait that never ends, or allow more time.");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            task.cancel(true);
            NoPrintingCheck.forget(thread);
        }
    }
}
