package org.curvecast.data.format;

import java.time.Instant;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.curvecast.api.TableCursor.CellType;
import org.curvecast.data.parquet.ColumnPage;
import org.curvecast.data.parquet.ParquetTable;
import org.jspecify.annotations.Nullable;

/** Makes rows of the pages of some columns of a Parquet table, from one row until another. A row's line is its number from 1. */
final class ParquetRows implements RowStream {
    private final ParquetTable table;
    private final int[] columns;
    private final long end;
    private long row;
    private ColumnPage[] pages = {};
    private long pagesEnd;

    /** The kinds of the row before. Most rows have the same, and share the array. */
    private @Nullable Object[] kinds = {};

    /** The places of the columns of numbers without a gap, which need no look at each cell, and of the others. */
    private int[] numbers = {};

    private int[] others = {};

    /** The offset of the zone, and the seconds between which it holds. */
    private int offset;

    private long offsetFrom;
    private long offsetUntil;

    ParquetRows(ParquetTable table, int[] columns, long from, long end) {
        this.table = table;
        this.columns = columns;
        this.row = from;
        this.end = end;
    }

    @Override
    public @Nullable TableRow next() {
        if (row >= pagesEnd && !turnPages()) {
            return null;
        }
        long[] codes = new long[columns.length];
        for (int j : numbers) {
            codes[j] = pages[j].code(row);
        }
        boolean shared = true;
        for (int j : others) {
            Object kind = read(pages[j], codes, j);
            if (!kind.equals(kinds[j])) {
                kinds = shared ? kinds.clone() : kinds;
                kinds[j] = kind;
                shared = false;
            }
        }
        return new TableRow(++row, kinds, codes);
    }

    /** Sets the code of a cell, and returns its kind. */
    private Object read(ColumnPage page, long[] codes, int j) {
        CellType type = page.type(row);
        if (type == CellType.EMPTY || type == CellType.TEXT) {
            return type == CellType.EMPTY ? "" : page.text(row);
        }
        long code = page.code(row);
        if (type != CellType.NUMBER && !RowBuilder.isInCalendar(type, code)) {
            return RowBuilder.beyondCalendar(code);
        }
        codes[j] = type == CellType.INSTANT ? TableRow.instantCode(code, offsetAt(code)) : code;
        return type;
    }

    private int offsetAt(long seconds) {
        if (seconds < offsetFrom || seconds >= offsetUntil) {
            ZoneRules zone = table.zone();
            Instant instant = Instant.ofEpochSecond(seconds);
            ZoneOffsetTransition change = zone.nextTransition(instant);
            offset = zone.getOffset(instant).getTotalSeconds();
            offsetFrom = seconds;
            offsetUntil = change == null ? Long.MAX_VALUE : change.toEpochSecond();
        }
        return offset;
    }

    private boolean turnPages() {
        ColumnPage[] next = row < end ? table.pages(row, columns) : null;
        if (next == null) {
            return false;
        }
        pages = next;
        pagesEnd = Arrays.stream(next).mapToLong(ColumnPage::end).reduce(end, Math::min);
        IntPredicate plain = j -> next[j].commonType() == CellType.NUMBER;
        numbers = IntStream.range(0, next.length).filter(plain).toArray();
        others = IntStream.range(0, next.length).filter(plain.negate()).toArray();
        kinds = new Object[next.length];
        Arrays.fill(kinds, CellType.NUMBER);
        return true;
    }
}
