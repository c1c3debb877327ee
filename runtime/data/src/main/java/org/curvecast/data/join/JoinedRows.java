package org.curvecast.data.join;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.data.format.TableRow;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.ReadLog;
import org.curvecast.data.keys.ReadingKind;
import org.curvecast.data.table.ReadingBuffer;
import org.curvecast.data.table.SampledTable;
import org.curvecast.data.table.TimeColumns;
import org.curvecast.data.table.TimeReader;
import org.curvecast.data.table.ValueColumns;
import org.curvecast.data.text.CellFormat;
import org.curvecast.data.text.NameLookup;
import org.curvecast.data.text.Timestamp;

/** Reads the rows of a joined file, puts their times on one clock, and keeps them by the series that they are for. */
final class JoinedRows {
    private static final int EVENING = 9 * 3600;

    final Map<List<String>, TimedValues> bySeries = new LinkedHashMap<>();
    final List<String> variables;

    /** For each variable, whether it is only ever 0 or 1. */
    final boolean[] flags;

    final boolean absolute;
    final boolean dates;
    private final ReadLog log;

    /** Reads every row. The file's clocks are known if its keys name a zone. */
    JoinedRows(JoinedColumns columns, boolean zoned, ReadLog log) {
        this.log = log;
        SampledTable table = columns.table;
        List<Integer> issued = columns.issued;
        TimeColumns time = new TimeColumns(table, columns.time, log);
        ValueColumns cells = new ValueColumns(table, log, -1, columns.levels, columns.free);
        ReadingBuffer readings = new ReadingBuffer(cells.size());
        ReadingBuffer published = new ReadingBuffer(0);
        TimeReader issues = new TimeReader(table, log, issued.isEmpty() ? List.of() : table.sample(issued.get(0)));
        Map<List<String>, IntStream.Builder> groups = new LinkedHashMap<>();
        for (TableRow row = table.next(); row != null; row = table.next()) {
            Timestamp stamp = time.read(row);
            double[] values = cells.read(row);
            for (int column : issued) {
                Timestamp issue = issues.read(row, column);
                if (issue == null) {
                    table.report(
                            row.line(),
                            "Column " + CellFormat.quote(table.header().get(column)) + " holds "
                                    + CellFormat.quote(row.cell(column)) + ", " + issues.advice());
                } else {
                    published.add(row.line(), issue, new double[0]);
                }
            }
            if (stamp != null) {
                groups.computeIfAbsent(columns.naming.stream().map(row::cell).toList(), first -> IntStream.builder())
                        .add(readings.size());
                readings.add(row.line(), stamp, values);
            }
        }
        boolean midnights =
                IntStream.range(0, readings.size()).allMatch(row -> readings.local(row) % Timestamp.DAY == 0);
        time.settle(readings);
        issues.settle(published);
        List<String> settled = cells.settle(readings);
        variables = settled.subList(1, settled.size());
        flags = new boolean[variables.size()];
        for (int v = 0; v < flags.length; v++) {
            int variable = v + 1;
            flags[v] = IntStream.range(0, readings.size())
                    .mapToDouble(row -> readings.value(row, variable))
                    .allMatch(value -> value == 0 || value == 1 || Double.isNaN(value));
        }
        dates = midnights || readings.spacing().step() >= Timestamp.DAY;
        absolute = zoned || readings.hasOffsets() || published.hasOffsets();
        RepeatedRows repeats = new RepeatedRows(table, log, !absolute && !dates);
        groups.forEach((cellsOfName, rows) -> bySeries.put(
                cellsOfName.stream()
                        .map(cell -> NameLookup.tidy(CellFormat.unescape(cell)))
                        .toList(),
                new TimedValues(amounts(repeats.merged(entries(rows.build(), readings, published))))));
        table.throwProblems();
    }

    private List<TimedValues.Entry> entries(IntStream rows, ReadingBuffer readings, ReadingBuffer published) {
        Set<List<Long>> passed = new HashSet<>();
        return rows.mapToObj(row -> {
                    long issued = published.size() == 0 ? TimedValues.ALWAYS : instant(published, row, local -> false);
                    long local = readings.local(row);
                    // West of Greenwich, a date that is written as midnight in UTC falls on the evening before.
                    long day = local + (readings.offset(row) == Timestamp.NO_OFFSET ? 0 : EVENING);
                    long time = dates
                            ? day - Math.floorMod(day, Timestamp.DAY)
                            : instant(readings, row, repeated -> !passed.add(List.of(repeated, issued)));
                    return new TimedValues.Entry(
                            time,
                            issued,
                            readings.line(row),
                            IntStream.range(0, variables.size())
                                    .mapToDouble(v -> readings.value(row, v + 1))
                                    .toArray());
                })
                .sorted(Comparator.comparingLong(TimedValues.Entry::time).thenComparingLong(TimedValues.Entry::issued))
                .toList();
    }

    /** Returns a time in UTC if the file's clocks are known, and else as it is written. */
    private long instant(ReadingBuffer times, int row, LongPredicate isSecondPass) {
        ZoneId zone = log.zone();
        if (times.offset(row) != Timestamp.NO_OFFSET) {
            return times.instant(row);
        }
        if (!absolute) {
            return times.local(row);
        }
        if (zone == null) {
            throw new InputException(
                    DataKeys.CLOCK,
                    "Some of its times have an offset and others none. Set 'clock' to the time zone of those others.");
        }
        ZonedDateTime first = Timestamp.dateTime(times.local(row)).atZone(zone);
        ZonedDateTime second = first.withLaterOffsetAtOverlap();
        return (!first.equals(second) && isSecondPass.test(times.local(row)) ? second : first).toEpochSecond();
    }

    /** Turns running totals into amounts, if the file has those. */
    private List<TimedValues.Entry> amounts(List<TimedValues.Entry> kept) {
        for (int i = 0; ReadingKind.of(log) == ReadingKind.CUMULATIVE && i < kept.size(); i++) {
            for (int v = 0; v < variables.size(); v++) {
                double amount = i + 1 == kept.size()
                        ? -1
                        : kept.get(i + 1).values()[v] - kept.get(i).values()[v];
                kept.get(i).values()[v] = amount < 0 ? Double.NaN : amount;
            }
        }
        return kept;
    }
}
