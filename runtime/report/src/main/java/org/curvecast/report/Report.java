package org.curvecast.report;

import java.io.IOException;
import java.io.Writer;
import org.curvecast.engine.Results;
import org.curvecast.engine.diagnostic.History;

/** The report of a run: one HTML page that needs no network. */
public final class Report {
    private Report() {}

    /**
     * Writes the page, and leaves the writer open. The models are asked what they learned, so the engine must still be
     * open.
     *
     * @param results what the engine gave
     * @param out a writer that encodes in UTF-8
     * @throws IllegalArgumentException if every model failed, or the results are not the engine's
     * @throws IOException if the writer fails
     */
    public static void write(Results results, Writer out) throws IOException {
        if (!(results instanceof History.Holder holder)) {
            throw new IllegalArgumentException("A report needs results that come from the engine");
        }
        if (results.models().isEmpty()) {
            throw new IllegalArgumentException("Every model failed, so there is nothing to report");
        }
        History history = holder.history();
        Page page = new Page(RecordSection.dataName(results.provenance()).orElse(results.series()), history.summary());
        AnswerSection.add(page, results, history);
        RankingSection.add(page, results);
        if (!results.ranking().get(0).backtest().isEmpty()) {
            BacktestSection.add(page, results, history);
            ErrorSection.add(page, results, history);
        }
        DataSection.add(page, results.series(), history);
        ViewSection.add(page, results, history);
        DependenceSection.add(page, results, history);
        RecordSection.add(page, results.provenance());
        page.write(out);
    }
}
