package org.curvecast.report.text;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Locale;

/**
 * Writes the numbers of a sentence, with commas between thousands.
 *
 * @param decimals the digits after the point
 */
public record PlainNumbers(int decimals) {
    private static final int MOST_DECIMALS = 8;

    /** Returns the format that gives four digits to the largest of some numbers, and two to their spread. */
    public static PlainNumbers of(double... numbers) {
        DoubleSummaryStatistics all =
                Arrays.stream(numbers).filter(Double::isFinite).summaryStatistics();
        double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
        if (all.getCount() == 0 || size == 0) {
            return new PlainNumbers(0);
        }
        double spread = all.getMax() - all.getMin();
        double ofSize = 3 - Math.floor(Math.log10(size));
        double ofSpread = spread > 1e-7 * size ? 1 - Math.floor(Math.log10(spread)) : 0;
        return new PlainNumbers((int) Math.max(0, Math.max(ofSize, ofSpread)));
    }

    /** Returns a number for a sentence. */
    public String text(double value) {
        if (decimals > MOST_DECIMALS || Math.abs(value) >= 1e15) {
            return String.format(Locale.ROOT, "%.3e", value);
        }
        return String.format(Locale.ROOT, "%,." + decimals + "f", isZero(value) ? 0 : value);
    }

    /** Returns a number for a table, which a spreadsheet must read. */
    public String cell(double value) {
        return Double.isNaN(value) ? "-" : text(value).replace(",", "");
    }

    /** Returns whether a number is too small to show. */
    public boolean isZero(double value) {
        return Math.abs(value) < 0.5 * Math.pow(10, -decimals);
    }
}
