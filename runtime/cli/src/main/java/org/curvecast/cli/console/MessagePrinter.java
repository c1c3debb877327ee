package org.curvecast.cli.console;

import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.curvecast.engine.Listener;

/** Prints notes, warnings and failures to standard error, and on a terminal one line of progress below them. */
public final class MessagePrinter implements Listener {
    private volatile boolean sawFailure;
    private static final long REDRAW_NANOS = 100_000_000;
    private static final int BAR = 20;
    private static final int LONGEST_TASK = 36;

    private final PrintWriter err;
    private final boolean terminal;
    private boolean traces;
    private int drawn;
    private long nextDraw = System.nanoTime();

    public MessagePrinter(OutputStream stream, boolean terminal) {
        this.err = new PrintWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        this.terminal = terminal;
    }

    public synchronized void showTraces(boolean show) {
        traces = show;
    }

    public synchronized void say(String message) {
        endProgress();
        message.lines().forEach(line -> err.print(AlignedText.printable(line) + "\n"));
        err.flush();
    }

    public synchronized void fail(String message, Throwable cause) {
        say(message);
        if (traces) {
            cause.printStackTrace(err);
            err.flush();
        }
    }

    @Override
    public void note(String message) {
        say(message);
    }

    @Override
    public void warning(String message) {
        say("warning: " + message);
    }

    @Override
    public synchronized void failure(String subject, String reason, Throwable cause) {
        sawFailure = true;
        boolean unexpected = !traces && reason.startsWith(cause.getClass().getName());
        fail("error: " + subject + " failed: " + reason + (unexpected ? " (--debug shows where)" : ""), cause);
    }

    @Override
    public synchronized void progress(String task, int done, int total) {
        if (done >= total) {
            endProgress();
        } else if (terminal && System.nanoTime() - nextDraw >= 0) {
            nextDraw = System.nanoTime() + REDRAW_NANOS;
            int filled = (int) ((long) BAR * Math.max(0, done) / Math.max(1, total));
            // A line that wraps could not be drawn over.
            String name = AlignedText.printable(task.substring(0, Math.min(task.length(), LONGEST_TASK)));
            String line = "[" + "#".repeat(filled) + " ".repeat(BAR - filled) + "] " + done + "/" + total + " " + name;
            err.print("\r" + line + " ".repeat(Math.max(0, drawn - line.length())));
            err.flush();
            drawn = Math.max(drawn, line.length());
        }
    }

    /** Wipes the line of progress, if there is one. */
    public synchronized void endProgress() {
        if (drawn > 0) {
            err.print("\r" + " ".repeat(drawn) + "\r");
            err.flush();
            drawn = 0;
        }
    }

    /** Returns whether a model or a series has failed. */
    public boolean sawFailure() {
        return sawFailure;
    }
}
