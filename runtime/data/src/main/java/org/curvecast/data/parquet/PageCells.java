package org.curvecast.data.parquet;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.curvecast.api.TableCursor.CellType;
import org.jspecify.annotations.Nullable;

/** Holds the decoded cells of one page of a column. */
final class PageCells {
    private static final CellType[] TYPES = CellType.values();

    /** The bits of a number, or the seconds of a time. */
    final long[] codes;

    /** One more than the ordinal of each type, so that a cell that was never set is empty. */
    private final byte[] types;

    private @Nullable String[] texts = {};

    /** The type of the latest cell that was set, and how many in a row had it. */
    private int last;

    private int alike;

    PageCells(int count) {
        types = new byte[count];
        codes = new long[count];
    }

    CellType type(int at) {
        return types[at] == 0 ? CellType.EMPTY : TYPES[types[at] - 1];
    }

    /** Returns the type that all cells have, or null if they differ. */
    @Nullable
    CellType commonType() {
        return alike > 0 && alike == types.length ? type(0) : null;
    }

    String text(int at) {
        return Objects.requireNonNull(texts[at]);
    }

    boolean areEqual(int one, int other) {
        return types[one] == types[other]
                && codes[one] == codes[other]
                && (texts.length == 0 || Objects.equals(texts[one], texts[other]));
    }

    void setText(int at, String text) {
        if (!text.isEmpty()) {
            texts = texts.length == 0 ? new String[types.length] : texts;
            texts[at] = text;
            set(at, CellType.TEXT, 0);
        }
    }

    /** Sets every cell. Mostly all numbers are finite, and are then taken in one copy. */
    void setDoubles(ByteBuffer in) {
        in.asLongBuffer().get(codes);
        boolean finite = true;
        for (long code : codes) {
            finite &= Double.isFinite(Double.longBitsToDouble(code));
        }
        for (int at = 0; at < (finite ? Math.min(1, codes.length) : codes.length); at++) {
            setNumber(at, Double.longBitsToDouble(codes[at]));
        }
        if (finite) {
            Arrays.fill(types, (byte) last);
            alike = codes.length;
        }
    }

    /** An infinity is text, so that it is refused with its row, as it is in any other file. */
    void setNumber(int at, double number) {
        if (Double.isFinite(number)) {
            set(at, CellType.NUMBER, Double.doubleToRawLongBits(number));
        } else if (!Double.isNaN(number)) {
            setText(at, Double.toString(number));
        }
    }

    @SuppressWarnings("EnumOrdinal") // It never leaves this process.
    void set(int at, CellType type, long code) {
        int kind = type.ordinal() + 1;
        alike = kind == last ? alike + 1 : 1;
        last = kind;
        types[at] = (byte) kind;
        codes[at] = code;
    }
}
