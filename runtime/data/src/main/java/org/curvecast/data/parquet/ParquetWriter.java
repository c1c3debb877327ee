package org.curvecast.data.parquet;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes a flat table as Parquet, a row group at a time. Every column may hold nulls, and is packed with snappy. */
public final class ParquetWriter {
    /** What a column holds. */
    public enum Content {
        /** Strings. */
        TEXT(PhysicalType.BYTES),
        /** Integers. */
        INTEGER(PhysicalType.INT32),
        /** Doubles. */
        NUMBER(PhysicalType.DOUBLE),
        /** LocalDates. */
        DATE(PhysicalType.INT32),
        /** LocalDateTimes. */
        DATE_TIME(PhysicalType.INT64),
        /** Instants. */
        INSTANT(PhysicalType.INT64);

        private final PhysicalType physical;

        Content(PhysicalType physical) {
            this.physical = physical;
        }
    }

    static final String NAME = "curvecast";

    private static final int INDEX_BITS = 16;
    private static final int GROUP_ROWS = 1 << INDEX_BITS;
    private static final byte[] MAGIC = ParquetPart.MAGIC.getBytes(StandardCharsets.US_ASCII);

    private final OutputStream out;
    private final List<Column> columns = new ArrayList<>();
    private final List<ThriftStruct> groups = new ArrayList<>();
    private long position;
    private long total;
    private int rows;

    /** Starts a file with named columns. The stream is left open. */
    public ParquetWriter(OutputStream out, List<String> names, List<Content> contents) throws IOException {
        this.out = out;
        IntStream.range(0, names.size()).forEach(j -> columns.add(new Column(names.get(j), contents.get(j))));
        write(MAGIC);
    }

    /** Adds a row, whose cells are null or what their columns hold. */
    public void add(@Nullable Object[] cells) throws IOException {
        for (int j = 0; j < cells.length; j++) {
            columns.get(j).add(rows, cells[j]);
        }
        if (++rows == GROUP_ROWS) {
            writeGroup();
        }
    }

    /** Writes the last rows and the footer. */
    public void finish() throws IOException {
        if (rows > 0) {
            writeGroup();
        }
        List<ThriftStruct> schema = new ArrayList<>();
        schema.add(new ThriftStruct().with(ColumnSchema.NAME, "schema").with(ColumnSchema.CHILDREN, columns.size()));
        columns.forEach(column -> schema.add(column.schema()));
        // FileMetaData: version, schema, rows, row groups and writer.
        byte[] footer = new ThriftStruct()
                .with(1, 1)
                .with(2, schema)
                .with(3, total)
                .with(4, groups)
                .with(6, NAME)
                .toBytes();
        write(footer);
        ByteArrayOutputStream tail = new ByteArrayOutputStream();
        put(footer.length, Integer.BYTES, tail);
        write(tail.toByteArray());
        write(MAGIC);
    }

    private void writeGroup() throws IOException {
        long start = position;
        List<ThriftStruct> chunks = new ArrayList<>();
        for (Column column : columns) {
            chunks.add(writeChunk(column));
        }
        groups.add(new ThriftStruct().with(1, chunks).with(2, position - start).with(3, (long) rows));
        total += rows;
        rows = 0;
    }

    private ThriftStruct writeChunk(Column column) throws IOException {
        long start = position;
        long unpacked = 0;
        boolean indexed = column.content == Content.TEXT;
        if (indexed) {
            // DictionaryPageHeader: the count and the encoding of its values.
            ThriftStruct words = new ThriftStruct().with(1, column.words.size()).with(2, PageDecoder.PLAIN);
            unpacked +=
                    writePage(new ThriftStruct().with(1, ColumnChunkReader.DICTIONARY), 7, words, column.dictionary());
        }
        long dataStart = position;
        int encoding = indexed ? ColumnChunkReader.INDICES : PageDecoder.PLAIN;
        // DataPageHeader: rows, and the encodings of values, nulls and lists.
        ThriftStruct data = new ThriftStruct()
                .with(1, rows)
                .with(2, encoding)
                .with(3, PageDecoder.RLE)
                .with(4, PageDecoder.RLE);
        unpacked += writePage(new ThriftStruct().with(1, ColumnChunkReader.DATA), 5, data, column.takePage(rows));
        // ColumnMetaData: type, encodings, path, codec, rows, both sizes, and the first page.
        ThriftStruct chunk = new ThriftStruct()
                .with(1, column.content.physical.code())
                .with(
                        2,
                        Stream.of(PageDecoder.PLAIN, PageDecoder.RLE, encoding)
                                .distinct()
                                .toList())
                .with(3, List.of(column.name))
                .with(4, PageCodecs.SNAPPY)
                .with(5, (long) rows)
                .with(6, unpacked)
                .with(7, position - start)
                .with(9, dataStart);
        return new ThriftStruct().with(2, start).with(3, indexed ? chunk.with(11, start) : chunk);
    }

    /** Completes a PageHeader with both sizes and the details of its kind, writes the page, and returns its size unpacked. */
    private long writePage(ThriftStruct kind, int field, ThriftStruct details, byte[] page) throws IOException {
        byte[] packed = PageCodecs.snappy(page);
        byte[] header = kind.with(2, page.length)
                .with(3, packed.length)
                .with(field, details)
                .toBytes();
        write(header);
        write(packed);
        return (long) header.length + page.length;
    }

    private void write(byte[] bytes) throws IOException {
        out.write(bytes);
        position += bytes.length;
    }

    private static void put(long value, int bytes, ByteArrayOutputStream out) {
        out.write(
                ByteBuffer.allocate(Long.BYTES)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(value)
                        .array(),
                0,
                bytes);
    }

    /** Collects one column of a row group. */
    private static final class Column {
        private final String name;
        private final Content content;
        private final BitSet present = new BitSet();
        private final ByteArrayOutputStream values = new ByteArrayOutputStream();

        /** The texts by their index, and the latest run of one index. */
        private final Map<String, Integer> words = new LinkedHashMap<>();

        private int runIndex;
        private int runLength;

        Column(String name, Content content) {
            this.name = name;
            this.content = content;
        }

        void add(int row, @Nullable Object cell) {
            if (cell == null) {
                return;
            }
            present.set(row);
            long stored = switch (content) {
                case TEXT -> words.computeIfAbsent((String) cell, word -> words.size());
                case INTEGER -> (Integer) cell;
                case NUMBER -> Double.doubleToLongBits((Double) cell);
                case DATE -> ((LocalDate) cell).toEpochDay();
                case DATE_TIME -> ((LocalDateTime) cell).toEpochSecond(ZoneOffset.UTC) * 1_000_000;
                case INSTANT -> ((Instant) cell).getEpochSecond() * 1_000_000;
            };
            if (content != Content.TEXT) {
                put(stored, content.physical.size(), values);
                return;
            }
            if (stored != runIndex) {
                endRun();
            }
            runIndex = (int) stored;
            runLength++;
        }

        private void endRun() {
            if (runLength > 0) {
                Varints.write(2L * runLength, values);
                put(runIndex, INDEX_BITS / Byte.SIZE, values);
                runLength = 0;
            }
        }

        byte[] dictionary() {
            ByteArrayOutputStream page = new ByteArrayOutputStream();
            for (String word : words.keySet()) {
                byte[] text = word.getBytes(StandardCharsets.UTF_8);
                put(text.length, Integer.BYTES, page);
                page.writeBytes(text);
            }
            return page.toByteArray();
        }

        /** Returns a bit for each row that has a value, as one run, and then the values. */
        byte[] takePage(int rows) {
            int octets = (rows + 7) / 8;
            ByteArrayOutputStream levels = new ByteArrayOutputStream();
            boolean whole = present.cardinality() == rows;
            Varints.write(whole ? 2L * rows : 2L * octets + 1, levels);
            levels.writeBytes(whole ? new byte[] {1} : Arrays.copyOf(present.toByteArray(), octets));
            ByteArrayOutputStream page = new ByteArrayOutputStream();
            put(levels.size(), Integer.BYTES, page);
            page.writeBytes(levels.toByteArray());
            if (content == Content.TEXT) {
                endRun();
                words.clear();
                page.write(INDEX_BITS);
            }
            page.writeBytes(values.toByteArray());
            present.clear();
            values.reset();
            return page.toByteArray();
        }

        ThriftStruct schema() {
            ThriftStruct element = new ThriftStruct()
                    .with(ColumnSchema.TYPE, content.physical.code())
                    .with(ColumnSchema.REPETITION, ColumnSchema.OPTIONAL)
                    .with(ColumnSchema.NAME, name);
            ThriftStruct none = new ThriftStruct();
            ThriftStruct micros =
                    new ThriftStruct().with(1, content == Content.INSTANT).with(2, new ThriftStruct().with(2, none));
            return switch (content) {
                case INTEGER, NUMBER -> element;
                case TEXT ->
                    logical(element, ColumnSchema.AS_STRING, none)
                            .with(ColumnSchema.CONVERTED, ColumnSchema.OLD_STRING);
                case DATE ->
                    logical(element, ColumnSchema.AS_DATE, none).with(ColumnSchema.CONVERTED, ColumnSchema.OLD_DATE);
                case DATE_TIME, INSTANT -> logical(element, ColumnSchema.AS_TIMESTAMP, micros);
            };
        }

        private static ThriftStruct logical(ThriftStruct element, int kind, ThriftStruct details) {
            return element.with(ColumnSchema.LOGICAL, new ThriftStruct().with(kind, details));
        }
    }
}
