package org.curvecast.report.chart;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Picks evenly spaced points or curves where there are too many to draw. */
public final class ChartThinning {
    /** The most points of one curve or line. */
    public static final int POINTS = 750;

    private ChartThinning() {}

    /** Returns all indices if there are at most so many, or else that many, evenly spread from the first to the last. */
    public static int[] indices(int size, int most) {
        int count = Math.min(size, Math.max(2, most));
        return IntStream.range(0, count)
                .map(i -> count == size ? i : (int) Math.round((double) i * (size - 1) / (count - 1)))
                .toArray();
    }

    /** Returns the values at ascending indices, as far as there are values. */
    public static double[] pick(double[] values, int[] indices) {
        int count = indices.length;
        while (count > 0 && indices[count - 1] >= values.length) {
            count--;
        }
        double[] picked = new double[count];
        for (int i = 0; i < count; i++) {
            picked[i] = values[indices[i]];
        }
        return picked;
    }

    public static <T> List<T> pick(IntFunction<T> items, int[] indices) {
        return Arrays.stream(indices).mapToObj(items).toList();
    }

    /** Returns a sentence, with a space before it, that tells what was left out; or nothing if all is shown. */
    public static String remark(int shown, int size, String things) {
        return shown == size ? "" : " Of the " + size + " " + things + ", " + shown + " evenly spaced ones are shown.";
    }
}
