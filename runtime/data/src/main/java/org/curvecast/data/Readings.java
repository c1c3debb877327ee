package org.curvecast.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The readings of one series in the order of the file, on the clocks that cut its curves. They are packed in blocks of
 * primitives, 16 bytes a row and 8 a variable, which grow without copying.
 */
final class Readings {
    private static final int SHIFT = 12;
    private static final int MASK = (1 << SHIFT) - 1;

    private final List<long[]> blocks = new ArrayList<>();
    private int stride;
    private @Nullable Spacing spacing;
    private int size;

    Readings(int variables) {
        this.stride = variables + 2;
    }

    void add(long line, Stamp stamp, double[] values) {
        if ((size & MASK) == 0) {
            blocks.add(new long[stride << SHIFT]);
        }
        long[] block = blocks.get(size >> SHIFT);
        int at = (size++ & MASK) * stride;
        block[at] = stamp.local();
        block[at + 1] = (line << 32) | Integer.toUnsignedLong(stamp.offset());
        for (int v = 0; v < values.length; v++) {
            block[at + 2 + v] = Double.doubleToRawLongBits(values[v]);
        }
    }

    void move(int row, long seconds) {
        blocks.get(row >> SHIFT)[(row & MASK) * stride] += seconds;
        spacing = null;
    }

    /** Puts a reading that has an offset on other clocks, at the same instant. */
    void setOffset(int row, int offset) {
        move(row, (long) offset - offset(row));
        blocks.get(row >> SHIFT)[(row & MASK) * stride + 1] = (line(row) << 32) | Integer.toUnsignedLong(offset);
    }

    /** Returns the seconds since 1970 in UTC of a reading that has an offset. */
    long instant(int row) {
        return local(row) - offset(row);
    }

    /** Returns how the readings lie in time. Ask only once all are added. */
    Spacing spacing() {
        if (spacing == null) {
            spacing = Spacing.of(size, this::local);
        }
        return spacing;
    }

    int size() {
        return size;
    }

    /** Returns the seconds since 1970 on the local clocks. */
    long local(int row) {
        return field(row, 0);
    }

    long line(int row) {
        return field(row, 1) >>> 32;
    }

    /** Returns the seconds ahead of UTC, or {@link Stamp#NO_OFFSET}. */
    int offset(int row) {
        return (int) field(row, 1);
    }

    double value(int row, int variable) {
        return Double.longBitsToDouble(field(row, 2 + variable));
    }

    /** Replaces each row's values by so many others, which a function writes into its second argument. */
    void recode(int variables, BiConsumer<double[], double[]> function) {
        double[] before = new double[stride - 2];
        double[] after = new double[variables];
        int wider = variables + 2;
        for (int b = 0; b < blocks.size(); b++) {
            long[] from = blocks.get(b);
            long[] to = wider == stride ? from : new long[wider << SHIFT];
            for (int row = 0, rows = Math.min(MASK + 1, size - (b << SHIFT)); row < rows; row++) {
                to[row * wider] = from[row * stride];
                to[row * wider + 1] = from[row * stride + 1];
                for (int v = 0; v < before.length; v++) {
                    before[v] = Double.longBitsToDouble(from[row * stride + 2 + v]);
                }
                function.accept(before, after);
                for (int v = 0; v < variables; v++) {
                    to[row * wider + 2 + v] = Double.doubleToRawLongBits(after[v]);
                }
            }
            blocks.set(b, to);
        }
        stride = wider;
    }

    /** Lets go of the rows, so that they and two copies of the curves are never held together. */
    void release() {
        blocks.clear();
        size = 0;
    }

    private long field(int row, int field) {
        return blocks.get(row >> SHIFT)[(row & MASK) * stride + field];
    }
}
