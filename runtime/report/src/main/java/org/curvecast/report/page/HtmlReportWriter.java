package org.curvecast.report.page;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.function.Function;
import org.curvecast.engine.Results;
import org.curvecast.results.CrossSeriesRanking;
import org.curvecast.results.ReportWriter;

/** Writes the page of one series or the overview of several. */
public final class HtmlReportWriter implements ReportWriter {
    @Override
    public void write(Results results, Writer out) throws IOException {
        if (results.models().isEmpty()) {
            throw new IllegalArgumentException("Every model failed, so there is nothing to report");
        }
        SeriesPage.write(results, out);
    }

    @Override
    public Map<String, Object> excerpt(Results results, boolean mayBeWorst) {
        return SeriesExcerpt.of(results, mayBeWorst).tree();
    }

    @Override
    public void writeOverview(
            CrossSeriesRanking ranking,
            Function<String, Map<String, Object>> excerpts,
            Map<String, Object> provenance,
            Writer out)
            throws IOException {
        OverviewPage.write(new OverviewSeries(ranking, excerpts.andThen(SeriesExcerpt::new), provenance), out);
    }
}
