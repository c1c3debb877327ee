package org.curvecast.report.page;

import org.curvecast.engine.Results;
import org.curvecast.report.text.Leaderboard;

/** The table that the terminal shows, and why models failed. */
final class RankingSection {
    private RankingSection() {}

    static void add(Page page, Results results) {
        Leaderboard board = Leaderboard.of(results);
        Section section = page.section("Ranking", "How the models rank")
                .text(board.title() + ".")
                .table(board.header(), board.rows(), board::isNumeric)
                .list(results.failures().entrySet().stream()
                        .map(failure -> failure.getKey() + " failed: " + failure.getValue())
                        .toList());
        if (!board.footnotes().isEmpty()) {
            section.note(String.join(" ", board.footnotes()));
        }
    }
}
