package org.curvecast.data.format;

/** Keeps the rows of one series until they are decoded. */
@FunctionalInterface
public interface StoredRows {
    /** Returns the rows from the first. Threads may read at once. */
    RowStream read();
}
