package org.curvecast.data.format;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a file one after the other. */
@FunctionalInterface
public interface RowStream {
    /** The lines by which a table is recognised: enough to get past a long preamble. */
    int HEAD = 1000;

    /** Bounds those lines in a wide table. */
    int HEAD_CELLS = 500_000;

    /** Returns the next line that holds anything, or null from the end on. */
    @Nullable
    TableRow next();

    /** Takes the first lines. */
    default List<TableRow> head() {
        List<TableRow> head = new ArrayList<>();
        TableRow line;
        for (int cells = 0;
                head.size() < HEAD && cells < HEAD_CELLS && (line = next()) != null;
                cells += line.width()) {
            head.add(line);
        }
        return head;
    }
}
