package org.curvecast.data.parquet;

import org.curvecast.api.TableCursor.CellType;
import org.jspecify.annotations.Nullable;

/** Holds the cells of one column for a stretch of rows, which are counted through the whole table from 0. It never changes. */
public final class ColumnPage {
    private final long first;
    private final long end;
    private final PageCells cells;

    /** For each row, its place among the cells, or -1 for a null. Without these, the cells are the rows. */
    private final int @Nullable [] places;

    private final @Nullable CellType common;

    ColumnPage(long first, int rows, PageCells cells, int @Nullable [] places, boolean nulls) {
        this.first = first;
        this.end = first + rows;
        this.cells = cells;
        this.places = places;
        this.common = nulls ? null : cells.commonType();
    }

    /** Returns a page that has one text in each of so many rows. */
    static ColumnPage constant(long first, int rows, String text) {
        PageCells cells = new PageCells(1);
        cells.setText(0, text);
        return new ColumnPage(first, rows, cells, new int[rows], false);
    }

    boolean holds(long row) {
        return row >= first && row < end;
    }

    /** Returns the row after the last. */
    public long end() {
        return end;
    }

    /** Returns the type that all rows have, or null if they may differ. */
    public @Nullable CellType commonType() {
        return common;
    }

    public CellType type(long row) {
        int place = place(row);
        return place < 0 ? CellType.EMPTY : cells.type(place);
    }

    /** Returns the bits of a number, or the seconds of a time. */
    public long code(long row) {
        return cells.codes[place(row)];
    }

    public String text(long row) {
        return cells.text(place(row));
    }

    /** Returns the first row after one that has another cell, or the end of the page. */
    public long endOfRun(long row) {
        int place = place(row);
        long next = row + 1;
        while (next < end
                && (place(next) == place || (place >= 0 && place(next) >= 0 && cells.areEqual(place, place(next))))) {
            next++;
        }
        return next;
    }

    private int place(long row) {
        return places == null ? (int) (row - first) : places[(int) (row - first)];
    }
}
