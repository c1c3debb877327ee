package org.curvecast.data;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A time as it is written, in the order of ISO 8601. Parsed by hand, since java.time's parser costs several times as
 * much as the rest of reading a row.
 *
 * @param local the seconds since 1970 on the writer's clocks
 * @param offset the seconds by which those are ahead of UTC, or {@link #NO_OFFSET}
 * @param precision the smallest part that is written
 */
record Stamp(long local, int offset, Precision precision) {
    static final int NO_OFFSET = Integer.MIN_VALUE;
    static final int DAY = 86_400;

    enum Precision {
        YEAR,
        MONTH,
        DAY,
        CLOCK
    }

    /** Reads 2012, 2012-01, 2012-01-31 or 20120131, a date with a clock time, or that with an offset; else null. */
    static @Nullable Stamp parse(String text) {
        int length = text.length();
        int year = digits(text, 0, 4);
        if (length == 4) {
            return date(year, 1, 1, Precision.YEAR);
        }
        if (length < 7) {
            return null;
        }
        char mark = text.charAt(4);
        boolean compact = mark != '-' && mark != '/';
        if (length == 7) {
            return compact ? null : date(year, digits(text, 5, 2), 1, Precision.MONTH);
        }
        int end = compact ? 8 : 10;
        Stamp day = compact || text.charAt(7) == mark
                ? date(year, digits(text, compact ? 4 : 5, 2), digits(text, end - 2, 2), Precision.DAY)
                : null;
        if (day == null || length == end) {
            return day;
        }
        if (text.charAt(end) != 'T' && text.charAt(end) != ' ') {
            return null;
        }
        int clockEnd = end + 1;
        while (clockEnd < length && text.charAt(clockEnd) >= '.' && text.charAt(clockEnd) <= ':') {
            clockEnd++;
        }
        int clock = clock(text.substring(end + 1, clockEnd));
        int offset =
                clockEnd == length ? NO_OFFSET : offset(text.substring(clockEnd).strip());
        return clock < 0 || (offset == NO_OFFSET && clockEnd < length)
                ? null
                : new Stamp(day.local + clock, offset, Precision.CLOCK);
    }

    /** Returns the seconds since midnight of 9:30, 09:30, 09:30:00 or 09:30:00.000, up to 24:00; else -1. */
    static int clock(String text) {
        int colon = text.indexOf(':');
        if (colon < 1 || colon > 2) {
            return -1;
        }
        int hour = digits(text, 0, colon);
        int minute = digits(text, colon + 1, 2);
        int second = 0;
        if (text.length() > colon + 3) {
            second = text.charAt(colon + 3) == ':' ? digits(text, colon + 4, 2) : -1;
            for (int i = colon + 6; i < text.length(); i++) {
                if (text.charAt(i) != (i == colon + 6 ? '.' : '0')) {
                    return -1;
                }
            }
        }
        int total = hour * 3600 + minute * 60 + second;
        return hour < 0 || minute < 0 || minute > 59 || second < 0 || second > 59 || total > DAY ? -1 : total;
    }

    /** Returns the number, from 1, of a month's English name or its first three letters; else -1. */
    static int month(String text) {
        for (Month month : Month.values()) {
            if (month.name().equalsIgnoreCase(text)
                    || month.name().substring(0, 3).equalsIgnoreCase(text)) {
                return month.getValue();
            }
        }
        return -1;
    }

    static LocalDateTime dateTime(long local) {
        return LocalDateTime.ofEpochSecond(local, 0, ZoneOffset.UTC);
    }

    LocalDate date() {
        return LocalDate.ofEpochDay(Math.floorDiv(local, DAY));
    }

    /** Returns the last day of the year, month or day that is written. */
    LocalDate lastDate() {
        return switch (precision) {
            case YEAR -> date().plusYears(1).minusDays(1);
            case MONTH -> date().plusMonths(1).minusDays(1);
            case DAY, CLOCK -> date();
        };
    }

    private static @Nullable Stamp date(int year, int month, int day, Precision precision) {
        if (year < 1
                || month < 1
                || month > 12
                || day < 1
                || day > Month.of(month).length(Year.isLeap(year))) {
            return null;
        }
        return new Stamp(LocalDate.of(year, month, day).toEpochDay() * DAY, NO_OFFSET, precision);
    }

    private static int offset(String text) {
        if (text.equals("Z") || text.equals("UTC")) {
            return 0;
        }
        int length = text.length();
        boolean shaped = length == 3 || length == 5 || (length == 6 && text.charAt(3) == ':');
        if (!shaped || (text.charAt(0) != '+' && text.charAt(0) != '-')) {
            return NO_OFFSET;
        }
        int hours = digits(text, 1, 2);
        int minutes = length == 3 ? 0 : digits(text, length - 2, 2);
        if (hours < 0 || hours > 18 || minutes < 0 || minutes > 59) {
            return NO_OFFSET;
        }
        return (text.charAt(0) == '-' ? -1 : 1) * (hours * 3600 + minutes * 60);
    }

    private static int digits(String text, int start, int count) {
        if (start + count > text.length()) {
            return -1;
        }
        int value = 0;
        for (int i = start; i < start + count; i++) {
            char c = text.charAt(i);
            if (c < '0' || c > '9') {
                return -1;
            }
            value = value * 10 + (c - '0');
        }
        return value;
    }
}
