package org.curvecast.cli;

import java.util.List;
import java.util.function.IntPredicate;
import org.curvecast.engine.Results;
import org.curvecast.report.text.Leaderboard;
import org.curvecast.report.text.Ranking;
import org.curvecast.report.text.Scoreboard;

/** Lays out the ranking of a run for a terminal. */
final class RankedTable {
    private static final int MOST_SERIES = 6;

    private RankedTable() {}

    static String of(Results results) {
        Leaderboard board = Leaderboard.of(results);
        return layOut(board.title(), board.header(), board.rows(), board::isNumeric, board.footnotes());
    }

    static String of(Ranking ranking) {
        return layOut(Scoreboard.models(ranking)) + "\n" + layOut(Scoreboard.series(ranking, MOST_SERIES));
    }

    private static String layOut(Scoreboard board) {
        return layOut(board.title(), board.header(), board.rows(), board::isNumeric, board.footnotes());
    }

    private static String layOut(
            String title, List<String> header, List<List<String>> rows, IntPredicate numeric, List<String> footnotes) {
        Columns table = new Columns(numeric);
        table.add(header);
        rows.forEach(table::add);
        StringBuilder text = new StringBuilder(Columns.printable(title));
        text.append("\n\n").append(table);
        if (!footnotes.isEmpty()) {
            text.append('\n');
            footnotes.forEach(note -> text.append(Columns.printable(note)).append('\n'));
        }
        return text.toString();
    }
}
