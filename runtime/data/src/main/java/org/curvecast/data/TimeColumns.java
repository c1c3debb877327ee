package org.curvecast.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.jspecify.annotations.Nullable;

/** The columns that make up a time: one, a date and a clock time, or a year, a month and perhaps a day and an hour. */
final class TimeColumns {
    private static final List<String> PARTS = List.of("year", "month", "day", "hour", "minute");
    private static final Pattern NAMED_AS_TIME = Pattern.compile("(?i).*(date|time).*|day|month|ds");

    private final List<Integer> columns;

    TimeColumns(List<Integer> columns) {
        this.columns = List.copyOf(columns);
    }

    /** Returns the columns that hold the time, among those that are free; none if the table has no times. */
    static List<Integer> guess(Table table, List<Integer> free) {
        List<Integer> dates = free.stream()
                .filter(column -> table.mostly(column, cell -> cell.length() > 4 && Stamp.parse(cell) != null))
                .toList();
        List<Integer> clocks = free.stream()
                .filter(column -> table.mostly(column, cell -> Stamp.clock(cell) >= 0))
                .toList();
        List<Integer> timed = dates.stream()
                .filter(column -> table.mostly(column, cell -> cell.indexOf(':') > 0))
                .toList();
        List<Integer> found = timed.isEmpty() ? dates : timed;
        if (found.size() > 1 || (timed.isEmpty() && !dates.isEmpty() && clocks.size() > 1)) {
            throw new InputException(
                    DataKeys.TIME,
                    "Several columns hold times. Set 'time' to choose from: "
                            + Stream.concat(dates.stream(), clocks.stream())
                                    .map(table.header()::get)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        if (!found.isEmpty()) {
            return timed.isEmpty() && !clocks.isEmpty() ? List.of(found.get(0), clocks.get(0)) : found;
        }
        List<Integer> parts = PARTS.stream()
                .map(part -> free.stream()
                        .filter(c -> table.header().get(c).equalsIgnoreCase(part))
                        .findFirst())
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList();
        if (parts.size() >= 2) {
            return parts;
        }
        // Times in a form that is not understood must be refused, not passed over as if the rows had none.
        return free.stream()
                .filter(column ->
                        NAMED_AS_TIME.matcher(table.header().get(column)).matches())
                .filter(column -> table.mostly(column, cell -> !Cells.isNumber(cell)))
                .limit(1)
                .toList();
    }

    boolean isEmpty() {
        return columns.isEmpty();
    }

    /** Returns the time of a row. If it has none, that is reported and the result is null. */
    @Nullable
    Stamp read(Table table, Table.Row row) {
        Stamp stamp = Stamp.parse(text(row));
        if (stamp == null) {
            table.report(
                    row.line(),
                    "Column " + Cells.quote(joined(table.header()::get)) + " holds " + Cells.quote(joined(row::cell))
                            + ", which is not a time. Write times year first, as in 2012-01-31 09:30.");
        }
        return stamp;
    }

    private String joined(Function<Integer, String> part) {
        return columns.stream().map(part).collect(Collectors.joining(" "));
    }

    private String text(Table.Row row) {
        String first = row.cell(columns.get(0));
        if (columns.size() == 1) {
            return first;
        }
        StringBuilder text = new StringBuilder(first);
        for (int i = 1; i < columns.size(); i++) {
            String cell = row.cell(columns.get(i));
            int month = text.length() == 4 ? Stamp.month(cell) : -1;
            String part = month > 0 ? Integer.toString(month) : cell;
            boolean dated = text.length() >= 8;
            text.append(!dated ? '-' : text.indexOf(" ") < 0 ? ' ' : ':');
            text.append(part.length() == 1 ? "0" : "").append(part);
        }
        boolean bareHour = text.indexOf(" ") > 0 && text.indexOf(":") < 0;
        return bareHour ? text + ":00" : text.toString();
    }
}
