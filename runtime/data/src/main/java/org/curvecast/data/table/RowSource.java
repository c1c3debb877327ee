package org.curvecast.data.table;

import java.util.List;
import java.util.Optional;
import org.curvecast.data.format.SeekableRows;
import org.curvecast.data.format.TableRow;
import org.jspecify.annotations.Nullable;

/** Gives a header and the rows under it, wherever they come from. */
public interface RowSource {
    List<String> header();

    long headerLine();

    /** Returns the next row, or null from the end on. */
    @Nullable
    TableRow next();

    /** Returns the files that the numbers of lines refer to. */
    LineLocator locator();

    /** Tells, before the first row is taken, which columns name series: their cells may hold anything. */
    default void namedBy(List<Integer> columns) {}

    /** Returns the SHA-256 of the rows' files, if they have any. Ask once, after the last row. */
    default Optional<String> checksum() {
        return Optional.empty();
    }

    /** Returns the same rows for reading in any order, even after these are closed, if their format allows that. */
    default Optional<SeekableRows> seekable() {
        return Optional.empty();
    }
}
