package org.curvecast.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** The figures of an experiment. A cell is text, an integer, or a double that is printed with three decimals. */
final class Table {
    private final String title;
    private final List<String> columns;
    private final List<List<Object>> rows = new ArrayList<>();

    Table(String title, String... columns) {
        this.title = title;
        this.columns = List.of(columns);
    }

    Table add(Object... cells) {
        if (cells.length != columns.size()) {
            throw new IllegalArgumentException(Arrays.toString(cells) + " does not fit " + columns);
        }
        rows.add(List.of(cells));
        return this;
    }

    /** Returns the number in a column of the first row that starts with these cells. */
    double figure(String column, Object... start) {
        List<Object> row = rows.stream()
                .filter(cells -> cells.subList(0, start.length).equals(List.of(start)))
                .findFirst()
                .orElseThrow();
        return ((Number) row.get(columns.indexOf(column))).doubleValue();
    }

    String markdown() {
        StringBuilder text = new StringBuilder(title + "\n\n" + line(columns));
        text.append("| --- ".repeat(columns.size())).append("|\n");
        rows.forEach(row -> text.append(line(row)));
        return text.toString();
    }

    private static String line(List<?> cells) {
        return cells.stream().map(Table::text).collect(Collectors.joining(" | ", "| ", " |\n"));
    }

    private static String text(Object cell) {
        return cell instanceof Double number ? String.format(Locale.ROOT, "%.3f", number) : cell.toString();
    }
}
