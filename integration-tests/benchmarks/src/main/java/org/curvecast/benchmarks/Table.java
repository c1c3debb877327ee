package org.curvecast.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;

/** Lays comparisons out as a Markdown table that also reads well in a terminal. */
final class Table {
    private static final List<String> HEADER =
            List.of("Work", "Curvecast", "Against", "Theirs", "Ratio", "Target", "Verdict");

    private Table() {}

    static String of(List<Comparison> comparisons) {
        return of(HEADER, comparisons.stream().map(Table::cells).toList());
    }

    /** Lays out the rows against these peers, without the targets that we set ourselves. */
    static String ofPeers(List<Comparison> comparisons, Set<String> peers) {
        int columns = HEADER.indexOf("Target");
        return of(
                HEADER.subList(0, columns),
                comparisons.stream()
                        .filter(row -> peers.contains(row.against()))
                        .map(row -> cells(row).subList(0, columns))
                        .toList());
    }

    static String of(List<String> header, List<List<String>> body) {
        List<List<String>> rows = new ArrayList<>(List.of(header, Collections.nCopies(header.size(), "---")));
        rows.addAll(body);
        int[] widths = new int[header.size()];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElseThrow());
        StringBuilder table = new StringBuilder();
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                table.append("| ")
                        .append(row.get(column))
                        .append(" ".repeat(widths[column] - row.get(column).length() + 1));
            }
            table.append("|\n");
        }
        return table.toString();
    }

    private static List<String> cells(Comparison row) {
        return List.of(
                row.work(),
                row.unit().format(row.ours()),
                row.against(),
                row.theirs().isPresent() ? row.unit().format(row.theirs().getAsDouble()) : "-",
                times(row.ratio()),
                times(row.target()),
                row.verdict());
    }

    private static String times(OptionalDouble ratio) {
        return ratio.isPresent() ? String.format(Locale.ROOT, "%.2fx", ratio.getAsDouble()) : "-";
    }
}
