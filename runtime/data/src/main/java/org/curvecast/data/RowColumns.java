package org.curvecast.data;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Which columns of a table with a curve in each row hold what.
 *
 * @param label the column that labels the curves
 * @param points the columns of the grid, in its order
 * @param others the columns of remarks or totals beside the grid
 */
record RowColumns(int label, List<Integer> points, List<Integer> others) {
    private static final int FEWEST_POINTS = 3;
    private static final int MOST_BESIDE = 4;
    private static final Pattern TOTAL =
            Pattern.compile("(daily |annual |grand )?(total|sum|summe|gesamt|mean|average|avg|annual|ann|min|max)");

    /** Takes all the columns after a label, unless a shorter stretch is a grid and the rest can be spared. */
    static RowColumns of(Table table, int label) {
        int width = table.header().size();
        int from = label + 1;
        RowColumns all = new RowColumns(label, range(from, width), List.of());
        if (label > 0 || all.axis(table, '.').kind() != Axis.Kind.TEXT) {
            return all.forwards(table);
        }
        for (int beside = 1; beside <= Math.min(MOST_BESIDE, width - FEWEST_POINTS); beside++) {
            for (int start = 0; start <= beside; start++) {
                Optional<RowColumns> found = around(table, range(start, width - beside + start));
                if (found.isPresent()) {
                    return found.get().forwards(table);
                }
            }
        }
        return all;
    }

    private static Optional<RowColumns> around(Table table, List<Integer> points) {
        List<Integer> others = new ArrayList<>(range(0, points.get(0)));
        others.addAll(range(points.get(points.size() - 1) + 1, table.header().size()));
        Integer label = others.stream()
                .filter(column -> table.mostly(column, cell -> Stamp.parse(cell) != null))
                .findFirst()
                .orElse(others.get(0));
        others.remove(label);
        RowColumns columns = new RowColumns(label, points, List.copyOf(others));
        boolean spare = others.stream()
                .allMatch(column -> table.sample(column).stream().noneMatch(Cells::isNumber)
                        || table.isFixed(column)
                        || TOTAL.matcher(Names.fold(table.header().get(column))).matches());
        return spare && columns.axis(table, '.').kind() != Axis.Kind.TEXT ? Optional.of(columns) : Optional.empty();
    }

    private static List<Integer> range(int from, int to) {
        return IntStream.range(from, to).boxed().toList();
    }

    /** Times that are listed from the last to the first are turned round. */
    private RowColumns forwards(Table table) {
        Axis axis = axis(table, '.');
        if (axis.kind() == Axis.Kind.NUMBER || points.size() < FEWEST_POINTS || axis.isOrdered(1)) {
            return this;
        }
        List<Integer> reversed = new ArrayList<>(points);
        Collections.reverse(reversed);
        RowColumns turned = new RowColumns(label, List.copyOf(reversed), others);
        return turned.axis(table, '.').isOrdered(1) ? turned : this;
    }

    Axis axis(Table table, char mark) {
        return Axis.of(Headings.restore(points.stream().map(table.header()::get).toList(), mark));
    }
}
