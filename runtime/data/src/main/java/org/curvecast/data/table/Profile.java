package org.curvecast.data.table;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the rows of a table look like.
 *
 * @param width the cells in most rows
 * @param key the first column of numbers or times, which titles, headers and totals fill with words
 * @param shapes the {@link Shapes#of shapes} that are common in that column
 */
record Profile(int width, int key, Set<String> shapes) {
    private static final int MOST_ROWS = 50;
    private static final int MOST_COLUMNS = 100;

    /** Judges by the later of the first lines that hold figures, which lie below any preamble. */
    static Profile of(List<Line> head) {
        List<Line> figured = head.stream()
                .filter(line -> line.cells().stream().anyMatch(cell -> Shapes.isFigure(cell.strip())))
                .toList();
        List<Line> all = figured.isEmpty() ? head : figured;
        List<Line> rows = all.subList(Math.max(all.size() / 3, all.size() - MOST_ROWS), all.size());
        int width = rows.stream().mapToInt(Line::width).sorted().toArray()[rows.size() / 2];
        int key = firstColumn(rows, width, Shapes::isBareFigure);
        // Dates with month names come first too, while names such as "Meter 12" have few different values.
        int worded = firstColumn(rows, width, Shapes::isFigure);
        if (worded >= 0
                && (key < 0
                        || 2
                                        * rows.stream()
                                                .map(row -> row.cell(worded))
                                                .distinct()
                                                .count()
                                > rows.size())) {
            key = worded;
        }
        int column = Math.max(0, key);
        Map<String, Long> counts =
                rows.stream().collect(Collectors.groupingBy(row -> Shapes.of(row.cell(column)), Collectors.counting()));
        counts.values().removeIf(count -> 4 * count < rows.size());
        return new Profile(width, column, counts.keySet());
    }

    private static int firstColumn(List<Line> rows, int width, Predicate<String> test) {
        return IntStream.range(0, Math.min(width, MOST_COLUMNS))
                .filter(j ->
                        2 * rows.stream().filter(row -> test.test(row.cell(j))).count() >= rows.size())
                .findFirst()
                .orElse(-1);
    }

    /** Returns whether a line looks like a row of data, sound or not. */
    boolean fits(Line line) {
        String cell = line.cell(key);
        if (!Shapes.isFigure(cell) || isComment(line)) {
            return false;
        }
        return (Shapes.startsWithDigit(cell) && line.width() > key + 1)
                || Shapes.isBareFigure(cell)
                || shapes.contains(Shapes.of(cell));
    }

    /** A cell such as #N/A or #12 starts no comment. */
    boolean isComment(Line line) {
        String first = line.cell(0);
        return first.startsWith("#")
                && (first.length() == 1 || " #".indexOf(first.charAt(1)) >= 0 || (line.width() == 1 && width > 1));
    }
}
