package org.curvecast.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Lays comparisons out as a Markdown table that also reads well in a terminal. */
final class Table {
    private static final List<String> HEADER =
            List.of("Work", "Curvecast", "Against", "Its time", "Ratio", "Target", "Verdict");

    private Table() {}

    static String of(List<Comparison> comparisons) {
        List<String> header = new ArrayList<>(HEADER);
        if (!comparisons.stream().allMatch(Comparison::timed)) {
            Collections.replaceAll(header, "Its time", "Its error");
        }
        List<List<String>> rows = new ArrayList<>(List.of(header, Collections.nCopies(HEADER.size(), "---")));
        comparisons.forEach(comparison -> rows.add(cells(comparison)));
        int[] widths = new int[HEADER.size()];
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
        boolean compared = row.otherSeconds().isPresent();
        return List.of(
                row.work(),
                figure(row, row.seconds()),
                row.against(),
                compared ? figure(row, row.otherSeconds().orElseThrow()) : "-",
                compared ? times(row.ratio().orElseThrow()) : "-",
                times(row.target()),
                !compared ? "skipped" : row.isMissed() ? "MISSED" : "met");
    }

    private static String figure(Comparison row, double value) {
        return row.timed() ? time(value) : String.format(Locale.ROOT, "%.4g", value);
    }

    private static String time(double seconds) {
        return seconds < 0.9995
                ? String.format(Locale.ROOT, "%.3g ms", 1000 * seconds)
                : String.format(Locale.ROOT, "%.2f s", seconds);
    }

    private static String times(double ratio) {
        return String.format(Locale.ROOT, "%.2fx", ratio);
    }
}
