package org.curvecast.report.text;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;

/**
 * A table whose cells are already words and rounded numbers, so that a terminal and a page show the same.
 *
 * @param title what it is of
 * @param header the names of the columns
 * @param numeric tells the columns of numbers, which line up on the right
 * @param rows the cells; the row of a failed model has only the first two
 * @param footnotes what a reader must know
 */
public record TextTable(
        String title, List<String> header, IntPredicate numeric, List<List<String>> rows, List<String> footnotes) {
    /** Returns this with some of its columns, in the given order. */
    public TextTable columns(List<Integer> kept) {
        Function<List<String>, List<String>> pick =
                row -> kept.stream().map(j -> j < row.size() ? row.get(j) : "").toList();
        return new TextTable(
                title,
                pick.apply(header),
                j -> numeric.test(kept.get(j)),
                rows.stream().map(pick).toList(),
                footnotes);
    }
}
