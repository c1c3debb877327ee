package org.curvecast.engine.score;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.data.format.FileCursor;
import org.curvecast.data.format.FormatRequest;
import org.curvecast.data.format.TableFile;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.text.CellFormat;

/** Goes through the rows of a result table that was written earlier, and reads its cells by the names of their columns. */
final class NamedRows {
    private static final Pattern LABEL = Pattern.compile("-?\\d+(-\\d\\d){0,2}");

    private final String file;
    private final FileCursor cursor;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    private NamedRows(String file, FileCursor cursor) {
        this.file = file;
        this.cursor = cursor;
        cursor.columns()
                .forEach(name -> columns.putIfAbsent(
                        name.strip().toLowerCase(Locale.ROOT), cursor.columns().indexOf(name)));
    }

    /** Hands each row of a file to a reader, after checking that it has some columns. */
    static void read(Path path, List<String> needed, String kind, Consumer<NamedRows> reader) {
        try (TableFile table = new TableFile(path)) {
            try {
                Options keys = Options.of("data", DataKeys.ALL, Map.of());
                NamedRows rows = new NamedRows(
                        table.name(),
                        new FileCursor(
                                table.open(new FormatRequest(table.name(), keys, (key, guess) -> {}, note -> {}))));
                needed.stream().filter(name -> !rows.has(name)).findFirst().ifPresent(name -> {
                    throw new InputException(
                            path + ": There is no column '" + name + "'. Give " + kind + " as Curvecast wrote them.");
                });
                while (rows.cursor.next()) {
                    reader.accept(rows);
                }
            } catch (IOException unread) {
                throw table.unreadable(unread);
            }
        } catch (IOException unclosed) {
            throw new UncheckedIOException(unclosed);
        }
    }

    Set<String> columns() {
        return columns.keySet();
    }

    boolean has(String column) {
        return columns.containsKey(column);
    }

    /** Returns a cell as the CSV files spell it, or empty text for a column that is absent. */
    String text(String column) {
        int at = columns.getOrDefault(column, -1);
        return at < 0 || at >= cursor.width()
                ? ""
                : switch (cursor.type(at)) {
                    case EMPTY -> "";
                    case TEXT -> CellFormat.unescape(cursor.text(at).toString());
                    case NUMBER -> CellFormat.format(cursor.number(at));
                    case DATE, DATE_TIME, INSTANT, TIME_OF_DAY ->
                        LocalDate.ofEpochDay(Math.floorDiv(cursor.seconds(at) + cursor.offset(at), 86_400))
                                .toString();
                };
    }

    /** Returns a cell's number, or NaN if it is empty. */
    double number(String column) {
        String text = text(column).strip();
        try {
            // Our numbers have no marks between thousands, so a comma is a spreadsheet's decimal mark.
            return text.isEmpty() ? Double.NaN : new BigDecimal(text.replace(',', '.')).doubleValue();
        } catch (NumberFormatException noNumber) {
            throw refusal(CellFormat.quote(text) + " in column '" + column + "' is no number.");
        }
    }

    /** Returns a cell's whole number, which must be at least so much. */
    int count(String column, int least) {
        double number = number(column);
        if (!(number >= least && number <= 1e6 && number == Math.rint(number))) {
            throw refusal("'" + column + "' must be a whole number from " + least + ", not "
                    + CellFormat.quote(text(column)) + ".");
        }
        return (int) number;
    }

    /** Returns the label of a curve. One that a spreadsheet has turned into a local date would match no curve. */
    String label(String column) {
        String label = text(column);
        if (!LABEL.matcher(label).matches()) {
            throw refusal("'" + column + "' must be a number, or a date such as 2024-05-06, not "
                    + CellFormat.quote(label) + ".");
        }
        return label;
    }

    private InputException refusal(String fault) {
        return new InputException(
                file + ":" + cursor.line() + ": " + fault + " Correct the cell, or give the file as it was written.");
    }
}
