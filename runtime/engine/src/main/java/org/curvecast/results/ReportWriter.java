package org.curvecast.results;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Function;
import org.curvecast.engine.Results;

/** Makes the report.html of a {@link ResultFolder}. {@code org.curvecast.report.Report.writer()} gives Curvecast's. */
public interface ReportWriter {
    /**
     * Writes the report of a run of one series, in which at least one model ran to the end.
     *
     * @throws IOException if the writer fails
     */
    void write(Results results, Writer out) throws IOException;

    /**
     * Returns what an overview needs of one of several series, as nested maps and lists of text, numbers and flags. It
     * waits on the disk, since the results of a series are not kept.
     *
     * @param mayBeWorst whether the series may end among the few dozen worst. The others need very little
     */
    Map<String, Object> excerpt(Results results, boolean mayBeWorst);

    /**
     * Writes the report of a run of several series, of which at least one gave results.
     *
     * @param excerpts gives the {@link #excerpt} of a series by its name
     * @param provenance what run.json holds of the run as a whole
     * @throws IOException if the writer fails
     */
    void writeOverview(
            CrossSeriesRanking ranking,
            Function<String, Map<String, Object>> excerpts,
            Map<String, Object> provenance,
            Writer out)
            throws IOException;
}
