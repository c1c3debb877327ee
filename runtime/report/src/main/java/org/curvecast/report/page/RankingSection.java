package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.engine.Results;
import org.curvecast.report.text.SingleSeriesTable;
import org.curvecast.report.text.TextTable;

/** Adds the section that names the best model and ranks the others, in tables that fit a screen. */
final class RankingSection {
    /** Rank, model and the first metric. */
    private static final int FIRST = 3;

    private static final int SCORES_BESIDE = 4;
    private static final int SCORES_APART = 8;

    private RankingSection() {}

    static void add(HtmlPage page, Results results) {
        TextTable all = SingleSeriesTable.of(results);
        List<Integer> scores = new ArrayList<>();
        List<Integer> main = new ArrayList<>();
        List<Integer> notes = new ArrayList<>();
        for (int column = 0; column < all.header().size(); column++) {
            String name = all.header().get(column);
            boolean verdict = name.equals(SingleSeriesTable.SKILL) || name.equals(SingleSeriesTable.GAP);
            // Skill and gap come before the other scores, so that a phone shows them.
            (column < FIRST || verdict ? main : all.numeric().test(column) ? scores : notes).add(column);
        }
        int beside = scores.size() <= SCORES_BESIDE ? scores.size() : 0;
        main.addAll(scores.subList(0, beside));
        main.addAll(notes);

        PageSection section = page.section("Ranking", "How the models rank")
                .lead(BestModelSummary.of(results))
                .definitions(meanings(results, all.columns(main)))
                .table(
                        all.columns(main),
                        results.failures().entrySet().stream()
                                .map(failure -> failure.getKey() + " failed: " + failure.getValue())
                                .toList());
        for (int from = beside; from < scores.size(); from += SCORES_APART) {
            List<Integer> columns = new ArrayList<>(List.of(0, 1));
            columns.addAll(scores.subList(from, Math.min(scores.size(), from + SCORES_APART)));
            TextTable more = all.columns(columns);
            section.definitions(meanings(results, more))
                    .table("More scores", more.header(), more.rows(), more.numeric());
        }
    }

    private static Map<String, String> meanings(Results results, TextTable table) {
        Map<String, String> meanings = new LinkedHashMap<>(results.metrics());
        meanings.keySet().retainAll(table.header());
        return meanings;
    }
}
