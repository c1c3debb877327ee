package org.curvecast.data.parquet;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.BufferUnderflowException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Gives the pages of a Parquet file, or of all the parts in a folder, by column and row. Nothing is decoded until it is asked
 * for, and one part is open at a time. Threads may share it. A failure to read is an UncheckedIOException.
 */
public final class ParquetTable implements Closeable {
    /** The rows in a page of a column that a folder's name holds. */
    private static final int PARTITION_ROWS = 1 << 12;

    private record RowGroup(int part, int index, long first, long end) {}

    @FunctionalInterface
    private interface Reading<T> {
        T get() throws IOException;
    }

    private final Path root;
    private final List<Path> parts;
    private final List<FileTime> written = new ArrayList<>();
    private final List<String> columns = new ArrayList<>();

    /** The row groups of the parts that have been opened so far, by their first rows. */
    private final NavigableMap<Long, RowGroup> groups = new TreeMap<>();

    private int partsKnown;
    private long rowsKnown;
    private List<String> skipped = List.of();
    private List<String> texts = List.of();
    private ZoneRules zone = ZoneOffset.UTC.getRules();
    private @Nullable ParquetPart part;
    private int openPart = -1;
    private @Nullable RowGroup openGroup;
    private List<ColumnChunkReader> chunks = List.of();

    /** Threads ask in nearly the order of the rows, so the group that was open before may well be asked for again. */
    private Map<RowGroup, List<ColumnChunkReader>> before = Map.of();

    /** For each column, its place among the chunks, or beyond them among the values of the partition. */
    private int[] order = {};

    private List<String> partition = List.of();

    /** Takes a file and itself, or a folder and its {@link ParquetFolder#parts}. */
    public ParquetTable(Path root, List<Path> parts) {
        this.root = root;
        this.parts = parts;
        try {
            guarded(() -> {
                for (Path path : parts) {
                    written.add(Files.getLastModifiedTime(path));
                }
                return open(0);
            });
        } catch (RuntimeException failure) {
            close();
            throw failure;
        }
    }

    /** Returns whether a file is one that {@link ParquetWriter} wrote. */
    public static boolean isOurs(Path file) {
        try (ParquetTable table = new ParquetTable(file, List.of(file))) {
            return Objects.requireNonNull(table.part).writer().equals(ParquetWriter.NAME);
        } catch (UncheckedIOException other) {
            return false;
        }
    }

    public List<String> columns() {
        return columns;
    }

    /** Returns the columns that were left out, as their type is none that a cell can have. */
    public List<String> skipped() {
        return skipped;
    }

    /** Returns whether a column is stored as texts in the first part. */
    public boolean isText(int column) {
        return texts.contains(columns.get(column));
    }

    /** Returns the zone of the instants. */
    public ZoneRules zone() {
        return zone;
    }

    /** Returns for each of some columns the page that holds a row, or null if the table has no such row. */
    public synchronized ColumnPage @Nullable [] pages(long row, int[] wanted) {
        return guarded(() -> moveTo(row)) ? guarded(() -> openPages(row, wanted)) : null;
    }

    private ColumnPage[] openPages(long row, int[] wanted) throws IOException {
        ColumnPage[] pages = new ColumnPage[wanted.length];
        long end = Objects.requireNonNull(openGroup).end();
        for (int j = 0; j < pages.length; j++) {
            int at = order[wanted[j]];
            pages[j] = at < chunks.size()
                    ? chunks.get(at).page(row)
                    : ColumnPage.constant(
                            row, (int) Math.min(PARTITION_ROWS, end - row), partition.get(at - chunks.size()));
            if (pages[j].end() > end) {
                throw new IllegalArgumentException("A column has more rows than its group");
            }
        }
        return pages;
    }

    private boolean moveTo(long row) throws IOException {
        while (row >= rowsKnown && partsKnown < parts.size()) {
            open(partsKnown);
        }
        if (row >= rowsKnown) {
            return false;
        }
        RowGroup group = Objects.requireNonNull(groups.floorEntry(row)).getValue();
        if (!group.equals(openGroup)) {
            ParquetPart file = open(group.part());
            List<ColumnChunkReader> kept = before.get(group);
            before = openGroup == null ? Map.of() : Map.of(openGroup, chunks);
            chunks = kept != null ? kept : file.open(file.rowGroups().get(group.index()), group.first());
            openGroup = group;
        }
        return true;
    }

    private ParquetPart open(int index) throws IOException {
        if (index == openPart) {
            return Objects.requireNonNull(part);
        }
        close();
        Path path = parts.get(index);
        ParquetPart opened = new ParquetPart(path, written.get(index));
        part = opened;
        opened.readFooter();
        Map<String, String> values = ParquetFolder.partition(root, path);
        opened.columns().forEach(values::remove);
        partition = List.copyOf(values.values());
        List<String> own = Stream.concat(opened.columns().stream(), values.keySet().stream())
                .toList();
        if (partsKnown == 0) {
            columns.addAll(own);
            skipped = opened.skipped();
            texts = Stream.concat(opened.textColumns().stream(), values.keySet().stream())
                    .toList();
            zone = opened.zone().getRules();
        }
        if (own.size() != columns.size() || !own.containsAll(columns)) {
            throw new InputException(path + ": The columns are " + own + ", but the first part has " + columns
                    + ". Name a folder that holds the parts of one table.");
        }
        order = own.equals(columns)
                ? IntStream.range(0, own.size()).toArray()
                : columns.stream().mapToInt(own::indexOf).toArray();
        if (index == partsKnown) {
            listGroups(opened);
        }
        openPart = index;
        return opened;
    }

    private void listGroups(ParquetPart file) {
        List<ThriftStruct> own = file.columns().isEmpty() ? List.of() : file.rowGroups();
        for (int i = 0; i < own.size(); i++) {
            long end = Math.addExact(rowsKnown, Math.max(0, own.get(i).number(3)));
            groups.put(rowsKnown, new RowGroup(partsKnown, i, rowsKnown, end));
            rowsKnown = end;
        }
        partsKnown++;
    }

    /** Every check of a length or an index guards against damage. */
    private static <T> T guarded(Reading<T> reading) {
        try {
            return reading.get();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (InputException refused) {
            throw refused;
        } catch (BufferUnderflowException
                | IndexOutOfBoundsException
                | IllegalArgumentException
                | ArithmeticException
                | NegativeArraySizeException
                | IllegalStateException
                | DateTimeException damage) {
            throw new UncheckedIOException(new EOFException(damage.toString()));
        }
    }

    /** Closes the open part. Asking for a page opens it again. */
    @Override
    public synchronized void close() {
        openPart = -1;
        openGroup = null;
        before = Map.of();
        try {
            if (part != null) {
                part.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
