package org.curvecast.data;

import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Rows of cells at hand, numbered as the lines under a header on line 1. */
final class GivenRows implements Rows {
    private final Origins origins;
    private final List<String> header;
    private final Iterator<List<String>> rows;
    private long line = 1;

    GivenRows(String name, List<String> header, Iterator<List<String>> rows) {
        this.origins = new Origins(name);
        this.header = header.stream().map(Names::tidy).map(Cells::unescape).toList();
        this.rows = rows;
    }

    @Override
    public List<String> header() {
        return header;
    }

    @Override
    public long headerLine() {
        return 1;
    }

    @Override
    public Table.@Nullable Row next() {
        return rows.hasNext() ? new Table.Row(++line, rows.next()) : null;
    }

    @Override
    public Origins origins() {
        return origins;
    }
}
