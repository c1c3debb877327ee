package org.curvecast.data;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;

/** Puts readings on a grid: finds the span and the points of the curves, and then a cell for each reading. */
final class Placement {
    /** With fewer curves than this, a point that none of them has may be missing by chance. */
    private static final int TELLING_CURVES = 3;

    private final Table table;
    private final Readings readings;
    private final Cycle cycle;
    private final Account account;
    /** For each place in a curve, or time of day in a month: the number of readings there, and the row of the first. */
    private final Map<Long, int[]> places = new HashMap<>();

    private long firstCurve = Long.MAX_VALUE;
    private long lastCurve = Long.MIN_VALUE;

    Placement(Table table, Readings readings, Cycle cycle, Account account) {
        this.table = table;
        this.readings = readings;
        this.cycle = cycle;
        this.account = account;
    }

    Draft draft(List<String> names, Supplier<String> seriesHint) {
        survey();
        long[] grid = cycle.cutsMonths() ? onEveryDay(grid()) : grid();
        long size = lastCurve - firstCurve + 1;
        if (Draft.isImplausible(size, grid.length, readings.size())) {
            throw tooWide(size, grid.length);
        }
        double[][][] values = Draft.blank(names.size(), (int) size, grid.length);
        place(grid, values, new Repeats(table, readings, account, seriesHint));
        readings.release();
        Axis axis = Axis.of(Arrays.stream(grid).mapToObj(cycle.heading()).toList());
        return Draft.of(names, values, cycle.timeline().apply(firstCurve), axis);
    }

    private void survey() {
        int dropped = 0;
        String first = "";
        boolean months = cycle.cutsMonths();
        for (int row = 0; row < readings.size(); row++) {
            long time = readings.local(row);
            long place = cycle.place().applyAsLong(time);
            if (place < 0) {
                first = dropped++ == 0 ? Stamp.dateTime(time).toLocalDate().toString() : first;
                continue;
            }
            long curve = cycle.curve().applyAsLong(time);
            firstCurve = Math.min(firstCurve, curve);
            lastCurve = Math.max(lastCurve, curve);
            place = months ? place % Stamp.DAY : place;
            int[] seen = places.get(place);
            if (seen == null) {
                places.put(place, new int[] {1, row});
            } else {
                seen[0]++;
            }
        }
        if (dropped > 0) {
            account.note("Dropped " + Cells.count(dropped, "reading") + " of 29 February or a 53rd week, first " + first
                    + ", so that all years have the same points.");
        }
    }

    /** Returns the places of the points. One off the usual step must be in most curves, or it is a stray reading. */
    private long[] grid() {
        long[] seen =
                places.keySet().stream().mapToLong(Long::longValue).sorted().toArray();
        if (seen.length < 2 && cycle.points() == 0 && !cycle.cutsMonths()) {
            throw new InputException(
                    DataKeys.CURVE, "Each curve would have one point. Set 'curve' to a longer stretch.");
        }
        long step = cycle.step();
        long usual = cycle.points() > 0
                ? 0
                : Collections.max(places.entrySet(), Comparator.comparingInt(entry -> entry.getValue()[0]))
                        .getKey();
        int most = places.values().stream().mapToInt(place -> place[0]).max().orElseThrow();
        boolean regular = true;
        for (long place : seen) {
            int[] at = Objects.requireNonNull(places.get(place));
            if ((place - usual) % step != 0) {
                regular = false;
                if (cycle.points() > 0 || at[0] == 1 || 2 * at[0] <= most) {
                    table.report(
                            readings.line(at[1]),
                            Stamp.dateTime(readings.local(at[1])) + " falls between the times of the other readings."
                                    + " Correct it, or average the readings onto regular times.");
                }
            }
        }
        table.throwProblems();
        if (cycle.points() == 0 && (!regular || most >= TELLING_CURVES)) {
            return seen;
        }
        long start = cycle.points() > 0 ? 0 : seen[0];
        long[] grid =
                new long[cycle.points() > 0 ? cycle.points() : (int) ((seen[seen.length - 1] - start) / step + 1)];
        Arrays.setAll(grid, j -> start + j * step);
        return grid;
    }

    private static long[] onEveryDay(long[] times) {
        long[] grid = new long[Months.DAYS * times.length];
        Arrays.setAll(grid, j -> (long) (j / times.length) * Stamp.DAY + times[j % times.length]);
        return grid;
    }

    private InputException tooWide(long size, int width) {
        long[] times = new long[readings.size()];
        Arrays.setAll(times, readings::local);
        Arrays.sort(times);
        long stray = Draft.farthest(times);
        int row = IntStream.range(0, times.length)
                .filter(i -> readings.local(i) == stray)
                .findFirst()
                .orElseThrow();
        return table.refusal(
                readings.line(row),
                "With this row, " + Cells.count(times.length, "reading") + " would span " + Cells.count(size, "curve")
                        + " of " + width + " points. Check its time, and the key 'curve'.");
    }

    private void place(long[] grid, double[][][] values, Repeats repeats) {
        int[] firstRows = new int[values[0].length * grid.length];
        Arrays.fill(firstRows, -1);
        for (int row = 0; row < readings.size(); row++) {
            long time = readings.local(row);
            long place = cycle.place().applyAsLong(time);
            if (place < 0) {
                continue;
            }
            int curve = (int) (cycle.curve().applyAsLong(time) - firstCurve);
            int point = Arrays.binarySearch(grid, place);
            int cell = curve * grid.length + point;
            if (firstRows[cell] < 0) {
                firstRows[cell] = row;
            } else if (!repeats.isAveraged(firstRows[cell], row, values.length)) {
                continue;
            }
            for (int v = 0; v < values.length; v++) {
                values[v][curve][point] = mean(values[v][curve][point], readings.value(row, v));
            }
        }
        repeats.finish();
    }

    private static double mean(double earlier, double later) {
        return Double.isNaN(earlier) ? later : Double.isNaN(later) ? earlier : earlier / 2 + later / 2;
    }
}
