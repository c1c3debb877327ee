package org.curvecast.report.chart;

import java.util.Arrays;
import java.util.List;

/**
 * Rounds the numbers of a chart. They travel as whole multiples of the last digit shown, which keeps the page small,
 * and leaves the browser nothing to round a second time.
 *
 * @param decimals the digits after the point
 */
public record ChartPrecision(int decimals) {
    private static final int OF_SPREAD = 4;
    private static final int OF_SIZE = 10;
    private static final int SAMPLE = 2000;
    private static final String DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

    /** Returns the decimals that give four digits to the spread of most values, so that an outlier costs none. */
    public static ChartPrecision of(List<double[]> rows) {
        double[] all = rows.stream()
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .toArray();
        double[] sorted = ChartThinning.pick(all, ChartThinning.indices(all.length, SAMPLE));
        Arrays.sort(sorted);
        if (sorted.length == 0) {
            return new ChartPrecision(0);
        }
        int last = sorted.length - 1;
        int tail = sorted.length / 20;
        double size = Math.max(Math.abs(sorted[tail]), Math.abs(sorted[last - tail]));
        double spread = sorted[last - tail] - sorted[tail];
        if (spread <= size * 1e-12) {
            size = Math.max(Math.abs(sorted[0]), Math.abs(sorted[last]));
            spread = size;
        }
        if (size == 0) {
            return new ChartPrecision(0);
        }
        double decimals =
                Math.min(OF_SPREAD - 1 - Math.floor(Math.log10(spread)), OF_SIZE - 1 - Math.floor(Math.log10(size)));
        return new ChartPrecision((int) Math.max(0, Math.min(300, decimals)));
    }

    /**
     * Returns the values times 10^decimals, each as its change from the one before, in the Base64 VLQ of source maps.
     * A dot stands for a value that is not finite, and one too large to count exactly stands in brackets.
     */
    public String pack(double[] values) {
        double scale = Math.pow(10, decimals);
        StringBuilder text = new StringBuilder(3 * values.length);
        long before = 0;
        for (double value : values) {
            double whole = Math.rint(value * scale);
            if (Math.abs(whole) < 1e15) {
                long change = (long) whole - before;
                before += change;
                long rest = 2 * Math.abs(change) + (change < 0 ? 1 : 0);
                do {
                    text.append(DIGITS.charAt((int) (rest % 32) + (rest < 32 ? 0 : 32)));
                    rest /= 32;
                } while (rest > 0);
            } else {
                text.append(Double.isFinite(whole) ? "(" + whole + ")" : ".");
            }
        }
        return text.toString();
    }
}
