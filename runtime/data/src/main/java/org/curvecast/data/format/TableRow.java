package org.curvecast.data.format;

import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.AbstractList;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.api.TableCursor;
import org.curvecast.api.TableCursor.CellType;
import org.curvecast.data.text.PackedDecimal;
import org.curvecast.data.text.Timestamp;
import org.jspecify.annotations.Nullable;

/**
 * Holds the typed cells of one row, from any format. Numbers and times are primitives, and so is text that spells a
 * plain decimal. Text has no space around it, and the cells beyond the row's end are empty.
 */
public final class TableRow {
    /** An instant keeps its offset in so many bits below its seconds. */
    private static final int OFFSET_BITS = 18;

    private static final int MOST_SHOWN = 40;

    /** For each cell its text, or the {@link CellType} of its code, or null if the code is a {@link PackedDecimal}. */
    final @Nullable Object[] kinds;

    final long[] codes;
    private final long line;

    /** The cells that a file has for this row, with the empty ones at its end. */
    int written;

    TableRow(long line, @Nullable Object[] kinds, long[] codes) {
        this.line = line;
        this.kinds = kinds;
        this.codes = codes;
    }

    /** Makes a row of text. */
    TableRow(long line, List<String> cells) {
        this(line, cells.toArray(), new long[cells.size()]);
    }

    static long instantCode(long seconds, int offset) {
        return seconds << OFFSET_BITS | (offset & ((1 << OFFSET_BITS) - 1));
    }

    /** Returns the line on which the row starts, or its row in a sheet, from 1. */
    public long line() {
        return line;
    }

    /** Returns the number of cells. */
    public int width() {
        return codes.length;
    }

    /** Returns what a cell holds. */
    public CellType type(int column) {
        Object kind = column < kinds.length ? kinds[column] : "";
        return kind instanceof CellType type ? type : "".equals(kind) ? CellType.EMPTY : CellType.TEXT;
    }

    /** Returns a typed number, or a plain decimal that has this mark or none. For any other cell it is NaN. */
    public double number(int column, char mark) {
        Object kind = column < kinds.length ? kinds[column] : "";
        if (kind == null) {
            return PackedDecimal.value(codes[column], mark);
        }
        return kind == CellType.NUMBER ? Double.longBitsToDouble(codes[column]) : Double.NaN;
    }

    /** Returns a typed date, with its time of day if it has one. For any other cell it is null. */
    public @Nullable Timestamp timestamp(int column) {
        return switch (type(column)) {
            case DATE -> new Timestamp(codes[column], Timestamp.NO_OFFSET, Timestamp.Precision.DAY);
            case DATE_TIME -> new Timestamp(codes[column], Timestamp.NO_OFFSET, Timestamp.Precision.CLOCK);
            case INSTANT -> new Timestamp(seconds(column) + offset(column), offset(column), Timestamp.Precision.CLOCK);
            case EMPTY, TEXT, NUMBER, TIME_OF_DAY -> null;
        };
    }

    /** Returns the seconds of a typed time, as {@link TableCursor#seconds} does. */
    public long seconds(int column) {
        return kinds[column] == CellType.INSTANT ? codes[column] >> OFFSET_BITS : codes[column];
    }

    int offset(int column) {
        return (int) codes[column] << -OFFSET_BITS >> -OFFSET_BITS;
    }

    /** Returns a cell as text. A typed one is printed, for names, messages and the guesses made from the first rows. */
    public String cell(int column) {
        Object kind = column < kinds.length ? kinds[column] : "";
        if (kind instanceof String text) {
            return text;
        }
        long code = codes[column];
        return switch (type(column)) {
            case EMPTY, TEXT -> PackedDecimal.text(code);
            case NUMBER ->
                BigDecimal.valueOf(Double.longBitsToDouble(code))
                        .stripTrailingZeros()
                        .toPlainString();
            case DATE -> Timestamp.dateTime(code).toLocalDate().toString();
            case TIME_OF_DAY -> clock(code);
            case DATE_TIME -> dateAndClock(code);
            case INSTANT -> dateAndClock(seconds(column) + offset(column)) + ZoneOffset.ofTotalSeconds(offset(column));
        };
    }

    /** Returns what is equal only for cells that print alike, and is cheaper to make than the print of a number. */
    public Object key(int column) {
        return type(column) == CellType.NUMBER ? (Object) number(column, '.') : cell(column);
    }

    private static String dateAndClock(long local) {
        return Timestamp.dateTime(local).toString().replace('T', ' ');
    }

    /** A spreadsheet's hours may run to 24:00 and beyond. */
    private static String clock(long seconds) {
        return (seconds < 36_000 ? "0" : "")
                + seconds / 3600
                + LocalTime.ofSecondOfDay(seconds % 3600).toString().substring(2);
    }

    /** Returns whether all cells from a column on are empty. */
    public boolean isBlankFrom(int column) {
        int end = kinds.length;
        while (end > column && "".equals(kinds[end - 1])) {
            end--;
        }
        return end <= column;
    }

    /** Returns some columns in a given order, and then those from one on, as the row of another line. */
    public TableRow select(long at, int[] columns, int rest) {
        int size = columns.length + Math.max(0, width() - rest);
        TableRow row = new TableRow(at, new Object[size], new long[size]);
        for (int j = 0; j < size; j++) {
            int from = j < columns.length ? columns[j] : rest + j - columns.length;
            row.kinds[j] = from < width() ? kinds[from] : "";
            row.codes[j] = from < width() ? codes[from] : 0;
        }
        return row;
    }

    /** Returns the one type that rows have in a column beside empty cells, or else text. */
    public static CellType commonType(List<TableRow> rows, int column) {
        CellType common = CellType.EMPTY;
        for (int i = 0; i < rows.size() && common != CellType.TEXT; i++) {
            CellType own = rows.get(i).type(column);
            common = common == CellType.EMPTY ? own : own == common || own == CellType.EMPTY ? common : CellType.TEXT;
        }
        return common == CellType.EMPTY ? CellType.TEXT : common;
    }

    /** Returns a view of a column of some rows as text, which prints a cell when it is asked for. */
    public static List<String> printed(List<TableRow> rows, int column) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return rows.get(index).cell(column);
            }

            @Override
            public int size() {
                return rows.size();
            }
        };
    }

    /** Returns all cells as text. */
    public List<String> cells() {
        return IntStream.range(0, width()).mapToObj(this::cell).toList();
    }

    /** Returns the start of the line, for a message. */
    String excerpt() {
        String text = String.join(" ", cells()).replaceAll("[\\p{Cc}\\s]+", " ").strip();
        return "'" + (text.length() > MOST_SHOWN ? text.substring(0, MOST_SHOWN) + "..." : text) + "'";
    }
}
