package org.curvecast.engine;

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.work.Channel;
import org.curvecast.engine.work.Workers;

/** Passes a run's messages to its listener one at a time, and keeps the warnings. */
final class Journal {
    /** A plugin may word a warning anew at each origin. More than these of one model would bury the rest. */
    private static final int MOST_PER_SUBJECT = 8;

    private final Listener listener;
    private final Workers workers;
    private final Map<String, Set<String>> warnings = new TreeMap<>();
    private final long started = System.nanoTime();

    Journal(Listener listener, Workers workers) {
        this.listener = listener;
        this.workers = workers;
    }

    Workers workers() {
        return workers;
    }

    Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - started);
    }

    /** Returns the context for the work on a model or source, whose name goes before each message. */
    Channel channel(String subject) {
        return new Channel(
                workers,
                message -> warn(subject, message),
                (unit, done, total) -> progress(subject + ": " + unit, done, total));
    }

    synchronized void note(String message) {
        listener.note(message);
    }

    synchronized void failure(String model, Throwable fault) {
        listener.failure(model, PluginCall.reason(fault), fault);
    }

    synchronized List<String> warnings() {
        return warnings.values().stream().flatMap(Set::stream).toList();
    }

    private synchronized void progress(String task, int done, int total) {
        listener.progress(task, done, total);
    }

    synchronized void warn(String subject, String message) {
        Set<String> known = warnings.computeIfAbsent(subject, key -> new LinkedHashSet<>());
        String line = subject + ": " + message;
        if (known.size() >= MOST_PER_SUBJECT && !known.contains(line)) {
            line = subject + ": further warnings are not shown.";
        }
        if (known.add(line)) {
            listener.warning(line);
        }
    }
}
