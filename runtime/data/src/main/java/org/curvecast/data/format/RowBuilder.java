package org.curvecast.data.format;

import java.util.Arrays;
import org.curvecast.api.TableCursor;
import org.curvecast.api.TableCursor.CellType;
import org.jspecify.annotations.Nullable;

/** Gathers cells into one {@link TableRow} after another. */
public final class RowBuilder {
    /** The seconds from 1970 to the years 1 and 10000. */
    private static final long EARLIEST = -62_135_596_800L;

    private static final long LATEST = 253_402_300_800L;

    private @Nullable Object[] kinds = new Object[16];
    private long[] codes = new long[16];
    private int count;

    /** Returns the row at which a cursor stands. */
    public TableRow copy(TableCursor cursor, long line) {
        for (int j = 0, width = cursor.width(); j < width; j++) {
            CellType type = cursor.type(j);
            switch (type) {
                case EMPTY -> add("", 0);
                case TEXT -> addText(cursor.text(j).toString());
                case NUMBER -> addNumber(cursor.number(j));
                default -> addTime(type, cursor.seconds(j), type == CellType.INSTANT ? cursor.offset(j) : 0);
            }
        }
        return build(line);
    }

    void addText(String text) {
        add(text.strip(), 0);
    }

    /** Adds some characters, given their code as a {@code PackedDecimal} or else -1. */
    void addText(char[] buffer, int from, int to, long code) {
        if (code >= 0) {
            add(null, code);
        } else {
            addText(from == to ? "" : new String(buffer, from, to - from));
        }
    }

    /** An infinity becomes text, and so is refused with its row. */
    void addNumber(double number) {
        add(Double.isFinite(number) ? CellType.NUMBER : Double.toString(number), Double.doubleToLongBits(number));
    }

    /** A time beyond all calendars becomes text, and so is refused with its row. */
    void addTime(CellType type, long seconds, int offset) {
        if (isInCalendar(type, seconds)) {
            add(type, type == CellType.INSTANT ? TableRow.instantCode(seconds, offset) : seconds);
        } else {
            addText(beyondCalendar(seconds));
        }
    }

    static boolean isInCalendar(CellType type, long seconds) {
        return seconds >= (type == CellType.TIME_OF_DAY ? 0 : EARLIEST) && seconds < LATEST;
    }

    static String beyondCalendar(long seconds) {
        return seconds + " seconds from 1970";
    }

    private void add(@Nullable Object kind, long code) {
        if (count == codes.length) {
            kinds = Arrays.copyOf(kinds, 2 * count);
            codes = Arrays.copyOf(codes, 2 * count);
        }
        kinds[count] = kind;
        codes[count++] = code;
    }

    /** Returns a file's row without the empty cells at its end, and without those that hold stray separators alone. */
    TableRow buildTrimmed(long line) {
        int written = count;
        while (count > 0 && kinds[count - 1] instanceof String text && isPadding(text)) {
            count--;
        }
        TableRow row = build(line);
        row.written = written;
        return row;
    }

    private TableRow build(long line) {
        // Arrays.copyOf would make the array by reflection until it is fully compiled.
        TableRow row = new TableRow(line, new Object[count], Arrays.copyOf(codes, count));
        System.arraycopy(kinds, 0, row.kinds, 0, count);
        count = 0;
        return row;
    }

    private static boolean isPadding(String cell) {
        for (int i = 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c > ' ' && c != ',' && c != ';' && !Character.isSpaceChar(c)) {
                return false;
            }
        }
        return true;
    }
}
