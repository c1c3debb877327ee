package org.curvecast.plugins.nem12;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.regex.Pattern;
import org.curvecast.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Reads NEM12's records: 100 opens the file, 200 a channel, 300 holds a day, 400 the quality of a part of that day, 500
 * details that are not needed, and 900 ends the file.
 */
final class Nem12Reader implements AutoCloseable {
    private static final int DAY = 1440;
    private static final Pattern OTHER_SEPARATOR = Pattern.compile("\\d00[;\t]");
    private static final Pattern NO_RECORD = Pattern.compile("[,;\\s]*|sep=.?");
    private static final Pattern SPACED_COMMA = Pattern.compile(" +, *|, +");

    record Channel(String nmi, String suffix, boolean isEnergy, int minutes) {}

    private final Path file;
    private final BufferedReader lines;
    private final Queue<List<?>> rows = new ArrayDeque<>();
    private @Nullable Channel channel;
    private @Nullable String line = "";
    private long number;
    private boolean awaitsEnd;

    Nem12Reader(Path file) {
        this.file = file;
        try {
            lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1);
        } catch (IOException unread) {
            throw new InputException(Nem12Source.FILE, "nem12: The file " + file + " cannot be read. Check the path.");
        }
    }

    /** Returns the next channel, without reading the days before it, or null at the end. */
    @Nullable
    Channel nextChannel() {
        for (; line != null; advance()) {
            if (is("200")) {
                channel = channel();
                advance();
                return channel;
            }
        }
        return null;
    }

    /** Returns the meter, channel, start and value of the next interval, or null at the end. */
    @Nullable
    List<?> nextRow() {
        while (rows.isEmpty() && line != null) {
            if (is("200")) {
                nextChannel();
            } else if (is("300")) {
                readDay();
            } else if (line.isEmpty() || is("100,NEM12") || is("500") || is("900")) {
                awaitsEnd = is("100") || (awaitsEnd && !is("900"));
                advance();
            } else {
                throw refusal("This is no record of NEM12, or it is out of place.");
            }
        }
        if (line == null && awaitsEnd) {
            throw refusal("The file ends without its record 900, so it is cut off.");
        }
        if (line == null && channel == null) {
            throw refusal("The file has no record 200, and so no readings.");
        }
        return rows.poll();
    }

    private Channel channel() {
        String[] cells = cells();
        if (cells.length < 9 || !cells[8].matches("[1-9]\\d{0,3}") || DAY % Integer.parseInt(cells[8]) != 0) {
            throw refusal("A record 200 needs the minutes of an interval, such as 30, in its ninth cell.");
        }
        return new Channel(
                cells[1], cells[4], cells[7].toUpperCase(Locale.ROOT).endsWith("H"), Integer.parseInt(cells[8]));
    }

    private void readDay() {
        Channel of = channel;
        if (of == null) {
            throw refusal("A day comes before the first record 200.");
        }
        String[] cells = cells();
        double[] values = new double[DAY / of.minutes()];
        try {
            LocalDateTime start =
                    LocalDate.parse(cells[1], DateTimeFormatter.BASIC_ISO_DATE).atStartOfDay();
            String quality = cells[2 + values.length];
            if (!quality.matches("[AEFNSV]\\d*")) {
                throw new IllegalArgumentException(quality);
            }
            // Quality N marks intervals without data, which are written as 0.
            Arrays.setAll(
                    values,
                    i -> quality.equals("N") || cells[2 + i].isEmpty() ? Double.NaN : Double.parseDouble(cells[2 + i]));
            for (advance(); is("400"); advance()) {
                String[] part = cells();
                if (part[3].equals("N")) {
                    Arrays.fill(values, Integer.parseInt(part[1]) - 1, Integer.parseInt(part[2]), Double.NaN);
                }
            }
            for (int i = 0; i < values.length; i++) {
                rows.add(List.of(of.nmi(), of.suffix(), start.plusMinutes((long) i * of.minutes()), values[i]));
            }
        } catch (DateTimeException | IllegalArgumentException | IndexOutOfBoundsException malformed) {
            throw refusal(
                    is("400")
                            ? "A record 400 needs a first and a last interval from 1 to " + values.length
                                    + ", and a quality."
                            : "A record 300 needs a date, " + values.length + " numbers and a quality.");
        }
    }

    private boolean is(String record) {
        return line != null
                && (line.equals(record) || line.regionMatches(true, 0, record + ",", 0, record.length() + 1));
    }

    private String[] cells() {
        return String.valueOf(line).split(",", -1);
    }

    private void advance() {
        try {
            line = lines.readLine();
        } catch (IOException unread) {
            throw refusal("The file cannot be read: " + unread.getMessage() + ".");
        }
        if (line != null) {
            number++;
            line = plain(line);
        }
    }

    /** Undoes what spreadsheets do: a byte order mark, quotes, another separator with decimal commas, and empty rows. */
    private static String plain(String written) {
        String text =
                written.replace("\"", "").replace("\u00ef\u00bb\u00bf", "").strip();
        if (OTHER_SEPARATOR.matcher(text).lookingAt()) {
            text = text.replace(',', '.').replaceAll("[;\t]", ",");
        }
        return NO_RECORD.matcher(text).matches()
                ? ""
                : SPACED_COMMA.matcher(text).replaceAll(",");
    }

    private InputException refusal(String what) {
        return new InputException(file + ":" + number + ": " + what + " Download the file again.");
    }

    @Override
    public void close() {
        try {
            lines.close();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }
}
