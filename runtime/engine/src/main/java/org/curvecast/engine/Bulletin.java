package org.curvecast.engine;

import java.util.ArrayList;
import java.util.List;
import org.curvecast.engine.model.PluginCall;

/** Tells a listener of many series as they finish: each one's messages under its name, the count and the time left. */
final class Bulletin {
    /** Thousands of series may each have the same warning. */
    private static final int MOST_WARNINGS = 20;

    /** Keeps the messages of one series until its turn. */
    static final class Held implements Listener {
        private record Failure(String model, String reason, Throwable cause) {}

        private final List<String> warnings = new ArrayList<>();
        private final List<Failure> failures = new ArrayList<>();

        @Override
        public void warning(String message) {
            warnings.add(message);
        }

        @Override
        public void failure(String subject, String reason, Throwable cause) {
            failures.add(new Failure(subject, reason, cause));
        }
    }

    private final Listener listener;
    private final int total;
    private final int skipped;
    private final long started = System.nanoTime();
    private int finished;
    private long warnings;

    Bulletin(Listener listener, int total, int skipped) {
        this.listener = listener;
        this.total = total;
        this.skipped = skipped;
        listener.progress("series", skipped, total);
    }

    void done(String series, Held messages) {
        for (String warning : messages.warnings) {
            if (++warnings <= MOST_WARNINGS) {
                listener.warning(series + ": " + warning);
            }
        }
        messages.failures.forEach(
                failure -> listener.failure(series + ": " + failure.model(), failure.reason(), failure.cause()));
        advance();
    }

    void failed(String series, Throwable fault) {
        listener.failure(series, PluginCall.reason(fault), fault);
        advance();
    }

    void end() {
        if (warnings > MOST_WARNINGS) {
            listener.warning(
                    (warnings - MOST_WARNINGS) + " more warnings are not shown. A run lists them all in run.json.");
        }
    }

    private void advance() {
        finished++;
        double each = (System.nanoTime() - started) / 1e9 / finished;
        listener.progress("series, " + span(each * (total - skipped - finished)) + " left", skipped + finished, total);
    }

    private static String span(double seconds) {
        if (seconds < 100) {
            return (long) Math.ceil(seconds) + " s";
        }
        long minutes = Math.round(seconds / 60);
        return minutes < 60 ? minutes + " min" : minutes / 60 + " h " + minutes % 60 + " min";
    }
}
