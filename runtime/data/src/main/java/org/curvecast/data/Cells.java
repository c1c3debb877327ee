package org.curvecast.data;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Reads and writes the numbers and names in a table's cells. */
public final class Cells {
    private static final Set<String> MISSING = Set.of("", "na", "n/a", "nan", "null");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+(\\.\\d*)?|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\\t\\r].*", Pattern.DOTALL);
    private static final int EXACT_DIGITS = 15;

    private Cells() {}

    static boolean isMissing(String cell) {
        return cell.length() <= 4 && MISSING.contains(cell.toLowerCase(Locale.ROOT));
    }

    static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell));
    }

    /** Returns the finite number in a cell, or NaN if it holds anything else. */
    static double number(String cell) {
        // With few digits, both sides of the division are exact, so the quotient is correctly rounded.
        boolean negative = cell.startsWith("-");
        long digits = 0;
        long scale = 0;
        int count = 0;
        for (int i = negative ? 1 : 0; i < cell.length(); i++) {
            char c = cell.charAt(i);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = digits * 10 + (c - '0');
                scale *= 10;
                count++;
            } else if (c == '.' && scale == 0) {
                scale = 1;
            } else {
                double parsed = NUMBER.matcher(cell).matches() ? Double.parseDouble(cell) : Double.NaN;
                return Double.isFinite(parsed) ? parsed : Double.NaN;
            }
        }
        double size = count == 0 ? Double.NaN : (double) digits / (double) Math.max(1, scale);
        return negative ? -size : size;
    }

    /** Writes a number so that it reads back equal, and a whole one without a fraction. */
    public static String format(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    /** Puts an apostrophe before text that a spreadsheet would run as a formula. */
    public static String escape(String text) {
        return FORMULA.matcher(text).matches() && !isNumber(text) ? "'" + text : text;
    }

    /** Undoes {@link #escape}. */
    static String unescape(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).matches() ? cell.substring(1) : cell;
    }

    /** Quotes a cell for a message, which must stay one short line whatever the file holds. */
    static String quote(String cell) {
        String start = cell.length() > 60 ? cell.substring(0, 60) + "..." : cell;
        return "'" + start.replaceAll("\\p{Cc}", " ") + "'";
    }

    /** Writes a count with its noun, such as "1 curve" or "3 curves". */
    static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
