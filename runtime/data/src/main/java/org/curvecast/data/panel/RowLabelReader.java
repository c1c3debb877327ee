package org.curvecast.data.panel;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.curvecast.api.TableCursor.CellType;
import org.curvecast.api.Timeline;
import org.curvecast.data.format.TableRow;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.ReadLog;
import org.curvecast.data.table.ClockAdjuster;
import org.curvecast.data.table.ReadingBuffer;
import org.curvecast.data.table.SampledTable;
import org.curvecast.data.table.TimeFormat;
import org.curvecast.data.table.TimeReader;
import org.curvecast.data.text.CalendarNames;
import org.curvecast.data.text.CellFormat;
import org.curvecast.data.text.Timestamp;

/** Finds the timeline of a curve per row from the rows' labels: dates, months, years, numbers or plain names. */
final class RowLabelReader {
    /** The timeline, and the index on it of each label. */
    @SuppressWarnings("ArrayRecordComponent") // Handed over once and never compared.
    record Placed(Timeline timeline, int[] indices) {}

    private static final Set<CellType> TYPED_DATES = Set.of(CellType.DATE, CellType.DATE_TIME, CellType.INSTANT);
    private static final Pattern WHOLE = Pattern.compile("-?\\d{1,15}");
    private static final Pattern OTHER_DATE = Pattern.compile("\\d{1,4}[./-]\\w{1,9}[./-]\\d{1,4}.*");

    private static final Pattern DATED = Pattern.compile(
            ".*(date|time|datum|fecha|month).*|(.*[^a-z])?(day|tag|jour|dia|giorno|dag|data|ds|dt)([^a-z].*)?");

    /** The spreadsheet dates of 1980 and 2050. */
    private static final long FIRST_SERIAL = 29_221;

    private static final long LAST_SERIAL = 54_789;

    private final SampledTable table;
    private final PointAxis axis;
    private final ReadLog log;
    private final List<TableRow> rows = new ArrayList<>();
    private final List<String> labels = TableRow.printed(rows, 0);

    RowLabelReader(SampledTable table, PointAxis axis, ReadLog log) {
        this.table = table;
        this.axis = axis;
        this.log = log;
    }

    /** Takes a row whose one cell is the label. */
    void add(TableRow label) {
        rows.add(label);
    }

    Placed place() {
        if (TYPED_DATES.contains(TableRow.commonType(rows, 0))) {
            return byDate(dates(new TimeReader(table, log, List.of())));
        }
        boolean counted =
                DATED.matcher(CalendarNames.plain(table.header().get(0))).matches()
                        && TimeFormat.ofNumbers(labels).isPresent();
        if (counted
                || log.given(DataKeys.TIME_FORMAT).isPresent()
                || CellFormat.mostly(
                        labels,
                        label -> isDate(label) || OTHER_DATE.matcher(label).matches())) {
            return byDate(dates(new TimeReader(table, log, counted ? labels : List.of())));
        }
        if (CellFormat.mostly(labels, WHOLE.asMatchPredicate())) {
            require(WHOLE.asMatchPredicate(), "a whole number");
            return byNumber();
        }
        log.note("The labels are not dates or whole numbers, so the curves are numbered in the order of the rows");
        Map<String, Integer> order = new HashMap<>();
        labels.forEach(label -> order.putIfAbsent(label, order.size()));
        return new Placed(
                numbered(1),
                labels.stream().mapToInt(label -> order.getOrDefault(label, 0)).toArray());
    }

    private static boolean isDate(String label) {
        return label.length() > 4 && Timestamp.parse(label) != null;
    }

    private void require(Predicate<String> test, String kind) {
        for (int i = 0; i < labels.size(); i++) {
            if (!test.test(labels.get(i))) {
                table.report(
                        rows.get(i).line(), "The label " + CellFormat.quote(labels.get(i)) + " must be " + kind + ".");
            }
        }
        table.throwProblems();
    }

    private Placed byNumber() {
        long[] numbers = labels.stream().mapToLong(Long::parseLong).toArray();
        long[] sorted = LongStream.of(numbers).distinct().sorted().toArray();
        if (sorted[0] >= FIRST_SERIAL && sorted[sorted.length - 1] <= LAST_SERIAL) {
            log.note("The labels number the curves; if they are spreadsheet dates, set 'time-format' to serial");
        }
        long step = sorted.length < 3 ? 1 : sorted[1] - sorted[0];
        if (step > 1 && IntStream.range(1, sorted.length).allMatch(i -> sorted[i] - sorted[i - 1] == step)) {
            log.note("The labels go up in steps of " + step + ", so the curves are numbered from 1 instead");
            return at(
                    LongStream.of(numbers)
                            .map(number -> (number - sorted[0]) / step)
                            .toArray(),
                    first -> numbered(1));
        }
        String heading = table.header().get(0);
        boolean years = axis.kind() != PointAxis.Kind.CLOCK
                && (heading.equalsIgnoreCase("year") || (numbers[0] >= 1700 && numbers[0] <= 2200))
                && !heading.matches("(?i)day|week|month|id|index")
                && Arrays.stream(numbers).allMatch(year -> year >= 1 && year <= 2200);
        return at(numbers, first -> years ? Timeline.yearly((int) first) : numbered(first));
    }

    private Timeline numbered(long first) {
        return Timeline.numbered(first).withPeriod(axis.kind() == PointAxis.Kind.CLOCK ? 7 : 1);
    }

    private List<LocalDate> dates(TimeReader reader) {
        ReadingBuffer times = new ReadingBuffer(0);
        for (int i = 0; i < labels.size(); i++) {
            Timestamp stamp = reader.read(rows.get(i), 0);
            if (stamp == null) {
                table.report(
                        rows.get(i).line(), "The label is " + CellFormat.quote(labels.get(i)) + ", " + reader.advice());
            } else {
                times.add(rows.get(i).line(), stamp, new double[0]);
            }
        }
        table.throwProblems();
        reader.settle(times);
        new ClockAdjuster(table, times, log).moveToZone();
        return IntStream.range(0, times.size())
                .mapToObj(row -> Timestamp.dateTime(times.local(row)).toLocalDate())
                .toList();
    }

    private Placed byDate(List<LocalDate> dates) {
        LocalDate start = Collections.min(dates);
        boolean spaced = axis.kind() != PointAxis.Kind.CLOCK && dates.stream().anyMatch(date -> !date.equals(start));
        if (spaced && dates.stream().allMatch(date -> sameDayOfMonth(date, start))) {
            if (dates.stream().allMatch(date -> date.getMonth() == start.getMonth())) {
                return at(
                        dates.stream().mapToLong(LocalDate::getYear).toArray(), first -> Timeline.yearly((int) first));
            }
            return at(
                    dates.stream()
                            .mapToLong(date -> date.getYear() * 12L + date.getMonthValue())
                            .toArray(),
                    first -> Timeline.monthly(YearMonth.from(start)));
        }
        if (!spaced && axis.kind() == PointAxis.Kind.DAY) {
            return new Placed(Timeline.monthly(YearMonth.from(start)), new int[dates.size()]);
        }
        long[] days = dates.stream()
                .mapToLong(date -> date.toEpochDay() - start.toEpochDay())
                .toArray();
        if ((spaced || axis.kind() == PointAxis.Kind.WEEKDAY)
                && Arrays.stream(days).allMatch(day -> day % 7 == 0)) {
            return at(Arrays.stream(days).map(day -> day / 7).toArray(), first -> Timeline.weekly(start));
        }
        return at(days, first -> Timeline.daily(start));
    }

    private static boolean sameDayOfMonth(LocalDate a, LocalDate b) {
        return a.getDayOfMonth() == b.getDayOfMonth()
                || (a.getDayOfMonth() == a.lengthOfMonth() && b.getDayOfMonth() == b.lengthOfMonth());
    }

    private Placed at(long[] positions, LongFunction<Timeline> timeline) {
        long[] sorted = LongStream.of(positions).sorted().toArray();
        long first = sorted[0];
        int width = axis.headings().size();
        if (RawSeries.isImplausible(sorted[sorted.length - 1] - first + 1, width, (long) positions.length * width)) {
            long stray = RawSeries.farthest(sorted);
            int row = IntStream.range(0, positions.length)
                    .filter(i -> positions[i] == stray)
                    .findFirst()
                    .orElseThrow();
            throw table.refusal(
                    rows.get(row).line(),
                    "The label " + CellFormat.quote(labels.get(row))
                            + " is so far from the others that most curves would be missing. Correct it.");
        }
        return new Placed(
                timeline.apply(first),
                LongStream.of(positions).mapToInt(p -> (int) (p - first)).toArray());
    }
}
