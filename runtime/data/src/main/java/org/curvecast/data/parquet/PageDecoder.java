package org.curvecast.data.parquet;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** Decodes the values of an unpacked page, in each of Parquet's encodings but those with a dictionary. */
final class PageDecoder {
    static final int PLAIN = 0;
    static final int RLE = 3;

    private static final int DELTAS = 5;
    private static final int DELTA_LENGTHS = 6;
    private static final int DELTA_PREFIXES = 7;
    private static final int SPLIT_BYTES = 9;

    private PageDecoder() {}

    static PageCells decode(ColumnSchema column, int encoding, ByteBuffer in, int count) throws IOException {
        PageCells cells = new PageCells(count);
        if (column.physical() == PhysicalType.BOOLEAN) {
            long[] flags = flags(encoding, in, count);
            IntStream.range(0, count).forEach(i -> cells.setText(i, Boolean.toString(flags[i] == 1)));
            return cells;
        }
        switch (encoding) {
            case PLAIN, SPLIT_BYTES -> {
                ByteBuffer plain = encoding == PLAIN ? in : joined(in, column.size(), count);
                if (column.physical() == PhysicalType.DOUBLE) {
                    cells.setDoubles(plain);
                } else {
                    for (int i = 0; i < count; i++) {
                        column.readPlain(plain, cells, i);
                    }
                }
            }
            case DELTAS -> {
                long[] values = PackedIntegers.deltas(in, count);
                IntStream.range(0, count).forEach(i -> column.setInteger(values[i], cells, i));
            }
            case DELTA_LENGTHS -> readSuffixes(column, in, new long[count], cells);
            case DELTA_PREFIXES -> readSuffixes(column, in, PackedIntegers.deltas(in, count), cells);
            default ->
                throw new IOException(
                        "The encoding of '" + column.name() + "' is not supported. Write it with the usual settings.");
        }
        return cells;
    }

    private static long[] flags(int encoding, ByteBuffer in, int count) {
        if (encoding == RLE) {
            return Arrays.stream(PackedIntegers.runs(in.position(in.position() + Integer.BYTES), 1, count, 2))
                    .asLongStream()
                    .toArray();
        }
        long[] flags = new long[count];
        PackedIntegers.unpack(in, 1, flags, 0, count);
        return flags;
    }

    /** Joins values that are stored as all their first bytes, then all their second bytes, and so on. */
    private static ByteBuffer joined(ByteBuffer in, int size, int count) {
        byte[] split = Varints.bytes(in, (long) size * count);
        byte[] plain = new byte[split.length];
        for (int i = 0; i < plain.length; i++) {
            plain[i] = split[i % size * count + i / size];
        }
        return ByteBuffer.wrap(plain).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Reads texts that each begin with so many bytes of the one before. */
    private static void readSuffixes(ColumnSchema column, ByteBuffer in, long[] prefixes, PageCells cells) {
        long[] lengths = PackedIntegers.deltas(in, cells.codes.length);
        byte[] last = {};
        for (int i = 0; i < cells.codes.length; i++) {
            byte[] suffix = Varints.bytes(in, lengths[i]);
            int shared = Objects.checkIndex((int) prefixes[i], last.length + 1);
            last = Arrays.copyOf(last, shared + suffix.length);
            System.arraycopy(suffix, 0, last, shared, suffix.length);
            column.setBytes(last, cells, i);
        }
    }
}
