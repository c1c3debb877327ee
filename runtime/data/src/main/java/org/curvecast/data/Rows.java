package org.curvecast.data;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A header and the rows under it, wherever they come from. */
interface Rows {
    List<String> header();

    long headerLine();

    /** Returns the next row, or null from the end on. */
    Table.@Nullable Row next();

    /** Returns the files that the numbers of lines refer to. */
    Origins origins();

    /** Tells, before the first row is taken, which columns name series: their cells may hold anything. */
    default void namedBy(List<Integer> columns) {}
}
