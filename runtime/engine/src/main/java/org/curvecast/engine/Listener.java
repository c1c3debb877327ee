package org.curvecast.engine;

/** Follows a run. Calls may come from any of the run's threads, one at a time. */
public interface Listener {
    /** Ignores everything. */
    Listener SILENT = new Listener() {};

    /** Says how the data was understood, or what was decided for the user. */
    default void note(String message) {}

    /** Gives a warning, once. */
    default void warning(String message) {}

    /** Reports that {@code done} of {@code total} parts of a task are finished. */
    default void progress(String task, int done, int total) {}

    /** Reports that a model, or one of several series, failed. The others go on. */
    default void failure(String subject, String reason, Throwable cause) {}
}
