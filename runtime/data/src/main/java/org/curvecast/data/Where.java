package org.curvecast.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.curvecast.api.InputException;
import org.curvecast.api.internal.Spelling;

/** The key {@code where}: passes the rows that meet every condition, and remembers what the others held. */
final class Where {
    private static final int MOST_LISTED = 20;
    private static final int MOST_REMEMBERED = 10_000;

    private final List<String> header;
    private final List<Integer> columns;
    private final Witnesses leftOut;
    private final List<String> values = new ArrayList<>();

    /** For each condition, the values in the rows that met the conditions before it. */
    private final List<Set<String>> seen = new ArrayList<>();

    private final Map<String, String> tidied = new HashMap<>();

    /** The most conditions that a row has met, counted from the first. */
    private int met;

    Where(List<String> header, List<String> conditions) {
        this.header = header;
        this.leftOut = new Witnesses(header.size());
        Names names = new Names(header, "column");
        List<String> wanted = new ArrayList<>();
        for (String condition : conditions) {
            String[] sides = condition.split("=", 2);
            if (sides.length < 2) {
                names.refuse(
                        DataKeys.WHERE,
                        "'where' has " + Cells.quote(condition) + ". Write COLUMN=VALUE, such as station=north.");
                continue;
            }
            wanted.add(sides[0].strip());
            values.add(Names.tidy(sides[1]));
            seen.add(new LinkedHashSet<>());
        }
        columns = names.find(DataKeys.WHERE, wanted);
        names.check();
    }

    List<Integer> columns() {
        return columns;
    }

    Witnesses leftOut() {
        return leftOut;
    }

    boolean keeps(Table.Row row) {
        for (int i = 0; i < columns.size(); i++) {
            String cell = tidy(row.cell(columns.get(i)));
            if (!cell.equals(values.get(i))) {
                if (i == met && seen.get(i).size() < MOST_REMEMBERED) {
                    seen.get(i).add(cell);
                }
                for (int column = 0; column < header.size(); column++) {
                    leftOut.hear(row, column);
                }
                return false;
            }
            met = Math.max(met, i + 1);
        }
        return true;
    }

    private String tidy(String cell) {
        if (tidied.size() == MOST_REMEMBERED) {
            tidied.clear();
        }
        return tidied.computeIfAbsent(cell, text -> Names.tidy(Cells.unescape(text)));
    }

    /** Throws if there were rows and none was kept, naming the first condition that failed. */
    void checkAnyKept() {
        if (met == columns.size() || seen.get(met).isEmpty()) {
            return;
        }
        Set<String> held = seen.get(met);
        String listed = held.stream().limit(MOST_LISTED).map(Cells::quote).collect(Collectors.joining(", "));
        throw new InputException(
                DataKeys.WHERE,
                "No row " + (met == 0 ? "" : "that meets the earlier conditions ") + "has "
                        + Cells.quote(values.get(met)) + " in column " + Cells.quote(header.get(columns.get(met)))
                        + ". Choose one of: " + listed + (held.size() > MOST_LISTED ? " and others." : ".")
                        + Spelling.nearest(values.get(met), held)
                                .map(near -> " Did you mean " + Cells.quote(near) + "?")
                                .orElse(""));
    }
}
