package org.curvecast.cli;

import org.curvecast.engine.Results;
import org.curvecast.report.text.Leaderboard;

/** Lays out the ranking of a run for a terminal. */
final class RankedTable {
    private RankedTable() {}

    static String of(Results results) {
        Leaderboard board = Leaderboard.of(results);
        Columns table = new Columns(board::isNumeric);
        table.add(board.header());
        board.rows().forEach(table::add);
        StringBuilder text = new StringBuilder(Columns.printable(board.title()));
        text.append("\n\n").append(table);
        if (!board.footnotes().isEmpty()) {
            text.append('\n');
            board.footnotes()
                    .forEach(note -> text.append(Columns.printable(note)).append('\n'));
        }
        return text.toString();
    }
}
