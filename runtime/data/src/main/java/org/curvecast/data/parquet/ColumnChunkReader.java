package org.curvecast.data.parquet;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/** Decodes the pages of one column of one row group as they are asked for. It holds the latest, and the dictionary. */
final class ColumnChunkReader {
    static final int DATA = 0;
    static final int DICTIONARY = 2;
    private static final int DATA_V2 = 3;
    private static final int OLD_INDICES = 2;
    static final int INDICES = 8;

    /** The usual page has a megabyte. These bounds keep a damaged header from costing much memory. */
    private static final int MOST_BYTES = 1 << 28;

    private static final int MOST_VALUES = 1 << 25;
    private static final int USUAL_HEADER = 1 << 10;

    private final ParquetPart file;
    private final ColumnSchema column;
    private final int codec;
    private final long end;
    private long position;
    private @Nullable PageCells dictionary;
    private @Nullable ColumnPage latest;

    /** Where in the file each page starts that has been passed so far, by its first row. */
    private final NavigableMap<Long, Long> starts = new TreeMap<>();

    /** Takes the ColumnMetaData of the chunk, and the number of its first row in the table. */
    ColumnChunkReader(ParquetPart file, ColumnSchema column, ThriftStruct chunk, long firstRow) {
        this.file = file;
        this.column = column;
        codec = chunk.integer(4);
        long data = chunk.number(9);
        long first = chunk.number(11);
        long start = first > 0 && (first < data || data <= 0) ? first : data;
        end = start + chunk.number(7);
        starts.put(firstRow, start);
    }

    /** Returns the page that holds a row. Of the pages before it, only the headers are read. */
    ColumnPage page(long row) throws IOException {
        if (latest != null && latest.holds(row)) {
            return latest;
        }
        file.checkUnchanged();
        Map.Entry<Long, Long> known = Objects.requireNonNull(starts.floorEntry(row));
        long first = known.getKey();
        position = known.getValue();
        while (true) {
            ThriftStruct header = readHeader();
            long body = position;
            position += Objects.checkIndex(header.integer(3), MOST_BYTES);
            int kind = header.integer(1);
            if (kind == DICTIONARY && dictionary == null) {
                ByteBuffer in = PageCodecs.unpack(codec, readBody(header, body), size(header));
                dictionary = PageDecoder.decode(column, PageDecoder.PLAIN, in, count(header.struct(7)));
            } else if (kind == DATA || kind == DATA_V2) {
                int rows = count(header.struct(kind == DATA ? 5 : 8));
                starts.put(first + rows, position);
                if (row < first + rows) {
                    ByteBuffer packed = readBody(header, body);
                    latest = kind == DATA
                            ? readData(first, header.struct(5), PageCodecs.unpack(codec, packed, size(header)))
                            : readDataV2(first, header.struct(8), packed, size(header));
                    return latest;
                }
                first += rows;
            }
        }
    }

    private static int size(ThriftStruct header) {
        return Objects.checkIndex(header.integer(2), MOST_BYTES);
    }

    private ByteBuffer readBody(ThriftStruct header, long start) throws IOException {
        ByteBuffer packed = file.read(start, header.integer(3));
        if (header.has(4)) {
            CRC32 sum = new CRC32();
            sum.update(packed.duplicate());
            if ((int) sum.getValue() != header.integer(4)) {
                throw new IllegalArgumentException("A page has another checksum than its header says");
            }
        }
        return packed;
    }

    /** A header does not tell its length, and statistics of long texts can make it large. */
    private ThriftStruct readHeader() throws IOException {
        for (long length = USUAL_HEADER; ; length *= 16) {
            ByteBuffer bytes = file.read(position, Math.min(length, end - position));
            try {
                ThriftStruct header = ThriftStruct.read(bytes);
                position += bytes.position();
                return header;
            } catch (BufferUnderflowException tooShort) {
                if (length >= end - position) {
                    throw tooShort;
                }
            }
        }
    }

    private static int count(ThriftStruct page) {
        return Objects.checkIndex(page.integer(1), MOST_VALUES);
    }

    private ColumnPage readData(long first, ThriftStruct page, ByteBuffer in) throws IOException {
        byte[] levels = column.isOptional() ? Varints.bytes(in, in.getInt()) : new byte[0];
        return readValues(first, count(page), levels, page.integer(2), in);
    }

    private ColumnPage readDataV2(long first, ThriftStruct page, ByteBuffer packed, int size) throws IOException {
        byte[] levels = Varints.bytes(packed.position(page.integer(6)), page.integer(5));
        int own = page.has(7) && !page.flag(7) ? PageCodecs.NONE : codec;
        ByteBuffer in = PageCodecs.unpack(own, packed, size - packed.position());
        return readValues(first, count(page), levels, page.integer(4), in);
    }

    private ColumnPage readValues(long first, int rows, byte[] levels, int encoding, ByteBuffer in) throws IOException {
        int[] present = column.isOptional() && !PackedIntegers.areAllOne(ByteBuffer.wrap(levels), rows)
                ? PackedIntegers.runs(ByteBuffer.wrap(levels), 1, rows, 2)
                : null;
        int count = present == null ? rows : Arrays.stream(present).sum();
        if (count == 0) {
            return ColumnPage.constant(first, rows, "");
        }
        boolean indexed = encoding == INDICES || encoding == OLD_INDICES;
        PageCells cells = indexed ? dictionary : PageDecoder.decode(column, encoding, in, count);
        if (cells == null) {
            throw new IllegalArgumentException("A page refers to a dictionary that is not there");
        }
        int[] indices = indexed ? PackedIntegers.runs(in, in.get(), count, cells.codes.length) : null;
        if (present == null) {
            return new ColumnPage(first, rows, cells, indices, false);
        }
        for (int row = 0, value = 0; row < rows; row++) {
            present[row] = present[row] == 0 ? -1 : indices == null ? value++ : indices[value++];
        }
        return new ColumnPage(first, rows, cells, present, count < rows);
    }
}
