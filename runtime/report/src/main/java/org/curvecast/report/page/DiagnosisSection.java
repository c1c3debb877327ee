package org.curvecast.report.page;

import java.util.List;
import org.curvecast.diagnostics.Diagnosis;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.text.ScoreFormat;

/** Adds the section with the tests of the data, each with what to try. */
final class DiagnosisSection {
    private DiagnosisSection() {}

    static void add(HtmlPage page, SeriesHistory history) {
        List<List<String>> rows = Diagnosis.of(history.curves(), history::label).stream()
                .map(finding -> List.of(
                        finding.test(),
                        Double.isNaN(finding.pValue())
                                ? ""
                                : ScoreFormat.pValue(finding.pValue()).replace(' ', '\u00a0'),
                        finding.sentence()))
                .toList();
        page.section("Tests", "What do tests of the data find?")
                .text(
                        "A finding counts where p is below 0.05. 'curvecast diagnose' prints the same with each statistic.")
                .table("Tests of the data", List.of("test", "evidence", "finding"), rows, column -> false);
    }
}
