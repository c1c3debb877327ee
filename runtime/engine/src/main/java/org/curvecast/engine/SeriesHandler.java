package org.curvecast.engine;

import java.io.IOException;

/**
 * Takes the results of each series as they come. Calls are made one at a time and in the order of the series, from any
 * of the run's threads. Whatever one throws ends the run.
 */
@FunctionalInterface
public interface SeriesHandler {
    /**
     * Is called once the data has been read, before anything is fitted.
     *
     * @throws IOException to end the run, whose caller gets it
     */
    default void begin(Batch batch) throws IOException {}

    /** Returns whether to work on a series. It is asked of each right after {@link #begin}. */
    default boolean wants(String series) {
        return true;
    }

    /**
     * Takes the results of a series. Of several series, these have at least one model that ran to the end.
     *
     * @throws IOException to end the run, whose caller gets it
     */
    void done(Results results) throws IOException;

    /**
     * Takes the reason why one of several series gave no results. The run goes on.
     *
     * @throws IOException to end the run, whose caller gets it
     */
    default void failed(String series, String reason) throws IOException {}
}
