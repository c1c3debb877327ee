package org.curvecast.report.page;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.text.CurveWords;

/** Puts together the report of one series, section by section. */
final class SeriesPage {
    private SeriesPage() {}

    /** Writes the page of results in which at least one model ran to the end. */
    static void write(Results results, Writer out) throws IOException {
        SeriesHistory history = results.history();
        HtmlPage page = new HtmlPage(
                ReproductionSection.dataName(results.provenance()).orElse(results.series()),
                history.summary(),
                results.series());
        addForecastAndEvidence(page, results, PageBudget.WHOLE_PAGE);
        DataSection.add(page, ValueLabel.of(results), history);
        ModelViewsSection.add(page, results, history);
        DependenceSection.add(page, results, history);
        DiagnosisSection.add(page, history);
        boolean oneOfSeveral = results.provenance().containsKey("series-count");
        ReproductionSection.add(
                page, results.provenance(), oneOfSeveral ? Optional.of(results.series()) : Optional.empty());
        page.write(out);
    }

    /** Returns the first sections, as HTML for an overview to open. */
    static String detail(Results results) {
        HtmlPage page = new HtmlPage(results.series(), results.history().summary(), results.series());
        addForecastAndEvidence(page, results, PageBudget.DETAIL);
        return page.asDetail();
    }

    private static void addForecastAndEvidence(HtmlPage page, Results results, PageBudget budget) {
        CurveWords words = CurveWords.of(results.history());
        ForecastSection.add(page, results, words, budget)
                .map(headline -> new ReasonsSection(results, headline).add(page, budget))
                .ifPresent(model -> ScenarioSection.add(page, results, model, words));
        RankingSection.add(page, results);
        if (!results.ranking().get(0).backtest().isEmpty()) {
            BacktestSection.add(page, results, words, budget);
            ErrorSection.add(page, results);
        }
    }
}
