package org.curvecast.data.parquet;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;

/** Decodes Parquet's two encodings of whole numbers: runs mixed with packed bits, and packed differences. */
final class PackedIntegers {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private PackedIntegers() {}

    /** Decodes the encoding RLE, which holds nulls, flags and the indices into a dictionary. All must be under a bound. */
    static int[] runs(ByteBuffer in, int width, int count, int bound) {
        Objects.checkIndex(width, Integer.SIZE + 1);
        in.order(ByteOrder.LITTLE_ENDIAN);
        int[] values = new int[count];
        for (int at = 0; at < count; ) {
            long head = Varints.unsigned(in);
            boolean packed = (head & 1) == 1;
            int length = (int) Math.min(count - at, (head >>> 1) * (packed ? 8 : 1));
            if (packed) {
                unpackSmall(in, width, values, at, length, bound);
            } else {
                int value = 0;
                for (int shift = 0; shift < width; shift += 8) {
                    value |= (in.get() & 0xFF) << shift;
                }
                Arrays.fill(values, at, at + length, Objects.checkIndex(value, bound));
            }
            at += length;
        }
        return values;
    }

    /** Returns whether so many flags in the encoding RLE are one run of ones, as those of a page without nulls are. */
    static boolean areAllOne(ByteBuffer in, int count) {
        return count > 0 && Varints.unsigned(in) == 2L * count && in.get() == 1;
    }

    /** Does what {@link #unpack} does for up to 32 bits, with one load for each number. */
    private static void unpackSmall(ByteBuffer in, int width, int[] values, int from, int count, int bound) {
        int length = Math.toIntExact(((long) count * width + 7) / 8);
        byte[] bytes = new byte[length + Long.BYTES];
        in.get(bytes, 0, length);
        long mask = (1L << width) - 1;
        long bit = 0;
        for (int i = from; i < from + count; i++, bit += width) {
            long word = (long) LONGS.get(bytes, (int) (bit >>> 3));
            values[i] = Objects.checkIndex((int) ((word >>> (bit & 7)) & mask), bound);
        }
    }

    /** Decodes the encoding DELTA_BINARY_PACKED. */
    static long[] deltas(ByteBuffer in, int count) {
        long block = Varints.unsigned(in);
        long parts = Varints.unsigned(in);
        int each = Math.toIntExact(block / parts);
        if (Varints.unsigned(in) != count || each <= 0) {
            throw new IllegalArgumentException("The differences do not fit their page");
        }
        long[] values = new long[Math.max(1, count)];
        values[0] = Varints.signed(in);
        for (int at = 1; at < count; ) {
            long least = Varints.signed(in);
            byte[] widths = Varints.bytes(in, parts);
            for (int part = 0; part < widths.length && at < count; part++) {
                int end = in.position() + each / 8 * widths[part];
                int length = Math.min(each, count - at);
                unpack(in, widths[part], values, at, length);
                in.position(Math.min(end, in.limit()));
                for (int last = at + length; at < last; at++) {
                    values[at] += values[at - 1] + least;
                }
            }
        }
        return values;
    }

    /** Reads numbers of so many bits each, lowest bit first. */
    static void unpack(ByteBuffer in, int width, long[] values, int from, int count) {
        long mask = width >= Long.SIZE ? -1 : (1L << width) - 1;
        long left = 0;
        int held = 0;
        for (int i = from; i < from + count; i++) {
            long value = left;
            long next = 0;
            int bits = held;
            for (; bits < width; bits += 8) {
                next = in.get() & 0xFFL;
                value |= next << bits;
            }
            values[i] = value & mask;
            left = held >= width ? left >>> width : next >>> (8 - (bits - width));
            held = bits - width;
        }
    }
}
