package org.curvecast.data.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.api.TableCursor.CellType;
import org.curvecast.data.format.TableRow;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.ReadLog;
import org.curvecast.data.keys.ReadingKind;
import org.curvecast.data.text.CalendarNames;
import org.curvecast.data.text.CellFormat;
import org.curvecast.data.text.ClockText;
import org.curvecast.data.text.DateText;
import org.curvecast.data.text.Timestamp;
import org.jspecify.annotations.Nullable;

/**
 * Finds and reads the columns that make up a time: one, a date and a clock time, or a year, a month and perhaps a day
 * and an hour.
 */
public final class TimeColumns {
    private static final Pattern HOUR =
            Pattern.compile("(hour|hr|hh|he|stunde|heure|hora|ora|uur)([ _]?(end|beg|of).*)?");
    private static final Pattern PERIOD = Pattern.compile(
            ".*(period|interval|half.?hour|quarter|viertelstunde|slot).*|(.*[^a-z])?(sp|tp|ti|mtu|ptu|isp|qh)([^a-z].*)?");
    private static final Pattern MINUTE = Pattern.compile("minute|minuto|minuut");
    private static final List<Pattern> PARTS = List.of(
            Pattern.compile("year|yr|yyyy|yy|jahr|annee|an[no]?o|jaar"),
            Pattern.compile("month|mon|mo|mm|monat|mois|mes|mese|maand"),
            Pattern.compile("day|dy|dd|tag|jour|dia|giorno|dag"),
            HOUR,
            MINUTE);
    private static final Pattern NAMED_AS_TIME =
            Pattern.compile(".*(date|time|datum|zeit|fecha|epoch|unix).*|day|month|ds|ts|dt");
    private static final Pattern NAMED_AS_END =
            Pattern.compile("(.*[^a-z])?(end|ending|ende|bis|to|until|fin|fine|he)([^a-z].*)?|end(time|date).*");
    private static final Pattern NAMED_AS_START =
            Pattern.compile(".*(start|begin|anfang|debut|inicio|inizio).*|(.*[^a-z])?(from|von)([^a-z].*)?");
    private static final Pattern INTERVAL =
            Pattern.compile("^\\d\\d?:\\d\\d-\\d|:\\d\\d\\S*(\\h+(-|to|bis)\\h+|\\h*[\\u2013/]\\h*)\\d");
    private static final Pattern INTERVAL_END = Pattern.compile("(?<=\\d)\\h*[-\u2013]\\h*\\d{1,2}[:.]\\d\\d.*");
    private static final Pattern COMPACT_TIME = Pattern.compile("\\d{9,}");

    private static final int FEWEST_HOURS = 23;
    private static final int MOST_HOURS = 25;

    private final SampledTable table;
    private final ReadLog log;
    private final int[] columns;
    private final TimeReader reader;
    /** The number of columns that make up the date. */
    private final int dateColumns;
    /** Present if the date is a spreadsheet's number, beside a column for the time of day. */
    private final @Nullable TimeFormat serial;
    /** Present if the last column numbers the hours of each day. */
    private final @Nullable HourNumbers hours;
    /** Present if it numbers shorter periods. */
    private final @Nullable PeriodNumbers periods;

    public TimeColumns(SampledTable table, List<Integer> columns, ReadLog log) {
        this.table = table;
        this.log = log;
        this.columns = columns.stream().mapToInt(Integer::intValue).toArray();
        this.reader = new TimeReader(table, log, columns.size() == 1 ? table.untypedTimes(columns.get(0)) : List.of());
        boolean inParts = columns.size() > 1 && table.mostly(columns.get(0), cell -> cell.length() <= 4);
        this.dateColumns = inParts ? 3 : 1;
        this.serial = columns.size() > 1 ? wholeDays(table, columns.get(0)) : null;
        boolean numbered = columns.size() == dateColumns + 1
                && table.mostly(columns.get(dateColumns), cell -> HourNumbers.number(cell) >= 0);
        boolean finer = columns.size() == dateColumns + 1
                && PeriodNumbers.count(table.sample(columns.get(dateColumns))) > MOST_HOURS;
        this.periods = finer ? new PeriodNumbers(table, log) : null;
        this.hours = numbered && !finer ? new HourNumbers(table, log) : null;
    }

    /** Returns the columns that hold the time, among those that are free; none if the table has no times. */
    public static List<Integer> guess(SampledTable table, List<Integer> free) {
        List<Integer> dates = those(free, column -> holdsDates(table, column));
        List<Integer> timed = starts(table, those(dates, column -> table.mostly(column, TimeColumns::hasClock)));
        List<Integer> clocks =
                starts(table, those(free, c -> table.mostly(c, cell -> Timestamp.clock(start(cell)) >= 0)));
        List<Integer> found = IntervalColumns.starts(table, timed.isEmpty() ? starts(table, dates) : timed);
        List<Integer> both = clocks;
        clocks = IntervalColumns.starts(table, clocks);
        if (found.size() == 2 && timed.isEmpty() && clocks.size() < both.size()) {
            // A date and a clock time for the start, and the same for the end.
            found = List.of(found.get(both.indexOf(clocks.get(0))));
        }
        if (found.size() > 1 || (timed.isEmpty() && !dates.isEmpty() && clocks.size() > 1)) {
            throw new InputException(
                    DataKeys.TIME,
                    "Several columns hold times. Set 'time' to choose from: "
                            + Stream.concat(dates.stream(), clocks.stream())
                                    .map(table.header()::get)
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
        List<Integer> clock = clocks.size() == 1 ? clocks : named(table, free, List.of(HOUR, MINUTE));
        if (clock.isEmpty()) {
            clock =
                    those(free, c -> isNamed(table, c, PERIOD) && PeriodNumbers.count(table.sample(c)) >= FEWEST_HOURS)
                            .stream()
                            .limit(1)
                            .toList();
        }
        if (!found.isEmpty()) {
            // A spreadsheet may write a date with midnight after it.
            boolean whole = !timed.isEmpty()
                    && table.sample(found.get(0)).stream()
                            .map(Timestamp::parse)
                            .anyMatch(stamp -> stamp != null && stamp.local() % Timestamp.DAY != 0);
            return whole ? found : Stream.concat(found.stream(), clock.stream()).toList();
        }
        List<Integer> parts = named(table, free, PARTS);
        if (parts.size() >= 2) {
            return parts.size() == 3
                    ? Stream.concat(parts.stream(), clock.stream()).toList()
                    : parts;
        }
        List<Integer> beside = clock;
        // Times in a form that is not understood must be refused, not passed over as if the rows had none.
        return free.stream()
                .filter(column -> isNamed(table, column, NAMED_AS_TIME))
                .filter(column -> table.mostly(column, cell -> !CellFormat.isNumber(cell))
                        || TimeFormat.ofNumbers(table.sample(column)).isPresent())
                .limit(1)
                .flatMap(column -> Stream.concat(
                        Stream.of(column), wholeDays(table, column) == null ? Stream.empty() : beside.stream()))
                .toList();
    }

    /** Returns the format of a column of spreadsheet dates without times of day; else null. */
    private static @Nullable TimeFormat wholeDays(SampledTable table, int column) {
        return table.mostly(column, cell -> cell.matches("\\d{5}"))
                ? TimeFormat.ofNumbers(table.sample(column)).orElse(null)
                : null;
    }

    private static boolean holdsDates(SampledTable table, int column) {
        boolean named = isNamed(table, column, NAMED_AS_TIME);
        return table.mostly(
                        column,
                        cell -> cell.length() > 4
                                && (named
                                        || column == 0
                                        || !COMPACT_TIME.matcher(cell).matches())
                                && Timestamp.parse(cell) != null)
                && TimeFormat.ofNumbers(table.untypedTimes(column)).isEmpty();
    }

    private static boolean hasClock(String cell) {
        Timestamp stamp = Timestamp.parse(cell);
        return stamp != null && stamp.precision() == Timestamp.Precision.CLOCK;
    }

    /** Of the start and the end of an interval, keeps the start. */
    private static List<Integer> starts(SampledTable table, List<Integer> columns) {
        List<Integer> starts = those(columns, column -> !isNamed(table, column, NAMED_AS_END));
        return starts.isEmpty() ? columns : starts;
    }

    private static List<Integer> those(List<Integer> columns, Predicate<Integer> test) {
        return columns.stream().filter(test).toList();
    }

    /** Returns a column for each name in turn, as far as there is one. */
    private static List<Integer> named(SampledTable table, List<Integer> free, List<Pattern> names) {
        return names.stream()
                .map(name -> free.stream().filter(c -> isNamed(table, c, name)).findFirst())
                .takeWhile(Optional::isPresent)
                .flatMap(Optional::stream)
                .toList();
    }

    private static boolean isNamed(SampledTable table, int column, Pattern name) {
        return name.matcher(CalendarNames.plain(table.header().get(column))).matches();
    }

    /** Returns the start of an interval such as 00:00-01:00, or a single clock time as it is. */
    private static String start(String clock) {
        return clock.length() < 9 ? clock : INTERVAL_END.matcher(clock).replaceFirst("");
    }

    public boolean isEmpty() {
        return columns.length == 0;
    }

    /** Returns the time of a row, to be {@link #settle settled}. If it has none, that is reported: null. */
    @Nullable
    public Timestamp read(TableRow row) {
        Timestamp stamp = columns.length == 1 ? reader.read(row, columns[0]) : readParts(row);
        if (stamp == null) {
            table.report(
                    row.line(),
                    "Column " + CellFormat.quote(joined(table.header()::get)) + " holds "
                            + CellFormat.quote(joined(row::cell)) + ", " + reader.advice());
        }
        return stamp == null || hours == null ? stamp : hours.add(stamp, row.cell(columns[dateColumns]));
    }

    private @Nullable Timestamp readParts(TableRow row) {
        if (periods != null) {
            int number = PeriodNumbers.number(row.cell(columns[dateColumns]));
            Timestamp date = number < 0 ? null : reader.read(text(row), row.line());
            if (date != null) {
                periods.add(number);
            }
            return date;
        }
        boolean typed = columns.length == 2
                && row.type(columns[0]) == CellType.DATE
                && row.type(columns[1]) == CellType.TIME_OF_DAY;
        // 24:00 goes the way of text, since it shows which end of its interval a time marks.
        if (typed && row.seconds(columns[1]) < Timestamp.DAY) {
            long local = row.seconds(columns[0]) + row.seconds(columns[1]);
            return reader.take(new Timestamp(local, Timestamp.NO_OFFSET, Timestamp.Precision.CLOCK));
        }
        return reader.read(text(row), row.line());
    }

    /** Like {@link #read} for a single column that is typed or has the date of the row before. Otherwise null, and no report. */
    @Nullable
    public Timestamp readOnLastDate(TableRow row) {
        if (columns.length != 1) {
            return null;
        }
        Timestamp typed = row.timestamp(columns[0]);
        if (typed != null) {
            return reader.take(typed);
        }
        return row.type(columns[0]) == CellType.TEXT ? reader.readOnLastDate(row.cell(columns[0])) : null;
    }

    /** Gives the readings their final times: in the right order of fields, at their starts, on the local clocks. */
    public void settle(ReadingBuffer readings) {
        reader.settle(readings);
        if (hours != null) {
            hours.settle(readings);
        }
        ClockAdjuster clocks = new ClockAdjuster(table, readings, log);
        if (periods != null) {
            periods.settle(readings);
            if (!Objects.equals(log.zone(), log.writtenIn())) {
                clocks.applyClock();
                clocks.localise();
            }
            return;
        }
        StampAlignment.removeJitter(readings, log);
        clocks.applyClock();
        boolean ends = ReadingKind.of(log).coversInterval()
                && log.given(DataKeys.STAMPS)
                        .map("end"::equals)
                        .orElseGet(() -> marksEnds(readings)
                                || (!reader.sawEndOfDay()
                                        && !showsStarts()
                                        && StampAlignment.fillsDaysFromEnds(readings, log)));
        if (ends) {
            log.settle(DataKeys.STAMPS, "end");
            clocks.moveToStarts();
        }
        clocks.localise();
    }

    /** A file that starts at 24:00 only spells midnight so. */
    private boolean marksEnds(ReadingBuffer readings) {
        if (reader.sawEndOfDay()) {
            return readings.spacing().first() % Timestamp.DAY != 0;
        }
        return Arrays.stream(columns).anyMatch(column -> isNamed(table, column, NAMED_AS_END))
                && readings.spacing().step() < Timestamp.DAY;
    }

    /** Returns whether a name, a second column of times or a written interval shows that the times are starts. */
    private boolean showsStarts() {
        return Arrays.stream(columns)
                        .anyMatch(column -> isNamed(table, column, NAMED_AS_START)
                                || table.mostly(
                                        column, cell -> INTERVAL.matcher(cell).find()))
                || IntStream.range(0, table.header().size())
                                .filter(column ->
                                        table.mostly(column, cell -> hasClock(cell) || Timestamp.clock(cell) >= 0))
                                .count()
                        > 1;
    }

    private String joined(IntFunction<String> part) {
        return Arrays.stream(columns).mapToObj(part).collect(Collectors.joining(" "));
    }

    private String text(TableRow row) {
        String first = row.cell(columns[0]);
        StringBuilder text = new StringBuilder();
        Timestamp counted = serial == null ? null : serial.parse(first);
        if (counted != null) {
            text.append(counted.date());
        } else if (dateColumns == 1) {
            DateText date = first.indexOf(':') < 0 ? null : DateText.of(first);
            text.append(date == null ? first : first.substring(0, date.end()));
        } else if (first.length() == 2 && ClockText.isDigit(first, 0) && ClockText.isDigit(first, 1)) {
            text.append(DateText.fullYear(Integer.parseInt(first)));
        } else {
            text.append(first);
        }
        for (int i = 1; i < (periods == null ? columns.length : dateColumns); i++) {
            String written = row.cell(columns[i]);
            String cell = hours != null && i == dateColumns ? HourNumbers.asClock(written) : written;
            text.append(i < dateColumns ? '-' : i == dateColumns ? ' ' : ':');
            // A spreadsheet drops the zero of 0930.
            text.append(cell.length() == 1 || (cell.length() == 3 && CellFormat.isNumber(cell)) ? "0" : "");
            text.append(cell.isEmpty() ? "?" : i == dateColumns ? start(cell) : cell);
        }
        return text.toString();
    }
}
