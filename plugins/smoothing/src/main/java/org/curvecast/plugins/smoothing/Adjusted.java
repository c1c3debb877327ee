package org.curvecast.plugins.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A series split into seasons and the rest, as Bandara, Hyndman and Bergmeir's MSTL does. */
final class Adjusted {
    /** Over how many cycles the first season is smoothed. */
    private static final int SPAN = 11;

    private final Scaled rest;
    private final List<double[]> lastCycles = new ArrayList<>();

    /** Splits a series in which NaN marks a gap. The periods rise, and each fits twice into the series. */
    Adjusted(double[] series, List<Integer> periods) {
        int n = series.length;
        double[] left = Gaps.bridged(series, periods);
        double[][] seasons = new double[periods.size()][n];
        for (int round = 0; round < periods.size(); round++) {
            for (int i = 0; i < seasons.length; i++) {
                add(left, seasons[i], 1);
                seasons[i] = Stl.season(left, periods.get(i), SPAN + 4 * i);
                add(left, seasons[i], -1);
            }
        }
        for (int i = 0; i < seasons.length; i++) {
            lastCycles.add(Arrays.copyOfRange(seasons[i], n - periods.get(i), n));
        }
        Arrays.setAll(left, t -> Double.isNaN(series[t]) ? Double.NaN : left[t]);
        rest = new Scaled(left);
    }

    private static void add(double[] sum, double[] part, int sign) {
        for (int t = 0; t < sum.length; t++) {
            sum[t] += sign * part[t];
        }
    }

    /** Returns about how many degrees of freedom one season takes: the trace of its loess, at each place in the cycle. */
    static double freedom(int length, int period) {
        return (period - 1) * Math.max(1, 1.73 * length / period / SPAN + 0.3);
    }

    Scaled rest() {
        return rest;
    }

    Outlook outlook(Smoother smoother) {
        return rest.outlook(smoother, List.copyOf(lastCycles));
    }
}
