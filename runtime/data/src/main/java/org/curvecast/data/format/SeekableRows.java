package org.curvecast.data.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.data.parquet.ColumnPage;
import org.curvecast.data.parquet.ParquetTable;
import org.jspecify.annotations.Nullable;

/** Gives any stretch of the rows of a Parquet table, so that a series can be read from the file when its turn comes. */
public final class SeekableRows implements AutoCloseable {
    /**
     * Neighbouring rows, counted from 0, that have the same cells in some columns.
     *
     * @param cells a row with those cells, in which all other columns are empty
     */
    public record Run(long from, long to, TableRow cells) {}

    private final ParquetTable table;
    private final Function<IOException, InputException> unreadable;

    SeekableRows(ParquetTable table, Function<IOException, InputException> unreadable) {
        this.table = table;
        this.unreadable = unreadable;
    }

    /** Returns whether a column is stored as texts. */
    public boolean isText(int column) {
        return table.isText(column);
    }

    /** Returns the run from a row on, or null at the end. It may end before the cells change. Other columns are not decoded. */
    public @Nullable Run runFrom(long from, int[] columns) {
        ColumnPage[] pages = table.pages(from, columns);
        if (pages == null) {
            return null;
        }
        long to = Arrays.stream(pages)
                .mapToLong(page -> page.endOfRun(from))
                .min()
                .orElseThrow();
        TableRow own = Objects.requireNonNull(new ParquetRows(table, columns, from, to).next());
        int[] places = new int[table.columns().size()];
        Arrays.fill(places, columns.length);
        IntStream.range(0, columns.length).forEach(j -> places[columns[j]] = j);
        return new Run(from, to, own.select(own.line(), places, columns.length));
    }

    /** Returns some columns of the rows from one until another. */
    public StoredRows stretch(long from, long to, int[] columns) {
        return () -> {
            ParquetRows rows = new ParquetRows(table, columns, from, to);
            return () -> {
                try {
                    return rows.next();
                } catch (UncheckedIOException failure) {
                    throw unreadable.apply(Objects.requireNonNull(failure.getCause()));
                }
            };
        };
    }

    @Override
    public void close() {
        table.close();
    }
}
