package org.curvecast.data.format;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Gives the header of a file's table, and then its rows. */
public interface TableBody {
    /** Returns the names of the columns. */
    List<String> header();

    /** Returns the line of the header; without one, the line before the first row. */
    long headerLine();

    /** Tells rows from footers without some columns, which name series and so may hold anything. */
    default void namedBy(List<Integer> naming) {}

    /** Returns the next row, or null from the end on. */
    @Nullable
    TableRow next();

    /** Returns the same rows for reading in any order, even after these are closed, if their format allows that. */
    default Optional<SeekableRows> seekable() {
        return Optional.empty();
    }
}
