package org.curvecast.data.format;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.data.parquet.ParquetTable;
import org.jspecify.annotations.Nullable;

/** Gives the rows of a Parquet table, numbered from 1 as its lines. */
final class ParquetBody implements TableBody, Closeable {
    private final ParquetTable table;
    private final ParquetRows rows;
    private final FormatRequest request;
    private final Optional<Function<IOException, InputException>> lasting;

    /** Takes, if the files stay where they are after this is closed, how to tell of a failure to read them then. */
    ParquetBody(
            Path root, List<Path> parts, FormatRequest request, Optional<Function<IOException, InputException>> lasting)
            throws IOException {
        this.request = request;
        this.lasting = lasting;
        try {
            table = new ParquetTable(root, parts);
        } catch (UncheckedIOException failure) {
            throw Objects.requireNonNull(failure.getCause());
        }
        rows = new ParquetRows(table, IntStream.range(0, table.columns().size()).toArray(), 0, Long.MAX_VALUE);
        if (!table.skipped().isEmpty()) {
            request.note(
                    "Columns of lists or other types that cannot be read were left out: "
                            + String.join(", ", table.skipped()),
                    ".");
        }
    }

    @Override
    public List<String> header() {
        if (table.columns().isEmpty()) {
            throw request.refusal(1, "The file has no column of numbers, times or text. Flatten its lists into rows.");
        }
        return ColumnNames.distinct(table.columns(), request);
    }

    @Override
    public long headerLine() {
        return 0;
    }

    @Override
    public @Nullable TableRow next() {
        return rows.next();
    }

    @Override
    public Optional<SeekableRows> seekable() {
        return lasting.map(unreadable -> new SeekableRows(table, unreadable));
    }

    @Override
    public void close() {
        table.close();
    }
}
