package org.curvecast.plugins.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.numerics.Vectors;

/** Splits a series into its seasons and the seasonally adjusted rest, as Bandara, Hyndman and Bergmeir's MSTL does. */
final class MstlDecomposition {
    /** Over how many cycles the first season is smoothed. The second takes 4 more. */
    private static final int SPAN = 11;

    /** The loess weights, which the next series of this length takes over. */
    private final List<StlDecomposition> decompositions;

    private final UnitScaledSeries rest;
    private final List<double[]> lastCycles = new ArrayList<>();

    /**
     * Splits the last whole cycles of a series in which NaN marks a gap. There are at most two periods, of which the
     * second is a multiple of the first, and each fits twice into the series.
     */
    MstlDecomposition(double[] whole, List<Integer> periods) {
        this(whole, periods, List.of());
    }

    /** Splits a series with the help of earlier decompositions, where they have the right sizes. */
    MstlDecomposition(double[] whole, List<Integer> periods, List<StlDecomposition> earlier) {
        int n = whole.length - (periods.isEmpty() ? 0 : whole.length % periods.get(periods.size() - 1));
        int dropped = whole.length - n;
        double[] left = Arrays.copyOfRange(SeasonalGapFiller.bridged(whole, periods), dropped, whole.length);
        decompositions = IntStream.range(0, periods.size())
                .mapToObj(i -> i < earlier.size() && earlier.get(i).suits(n, periods.get(i))
                        ? earlier.get(i)
                        : new StlDecomposition(n / periods.get(i), periods.get(i), SPAN + 4 * i))
                .toList();
        double[][] seasons = new double[periods.size()][n];
        // A lone season has no other to be refined against, so it takes one round.
        for (int round = 0; round < seasons.length; round++) {
            for (int i = 0; i < seasons.length; i++) {
                Vectors.add(left, 1, seasons[i]);
                seasons[i] = decompositions.get(i).season(left);
                Vectors.add(left, -1, seasons[i]);
            }
        }
        for (int i = 0; i < seasons.length; i++) {
            lastCycles.add(Arrays.copyOfRange(seasons[i], n - periods.get(i), n));
        }
        // The part cycle at the start takes its seasons from the cycle after it.
        double[] adjusted = whole.clone();
        for (int i = 0; i < seasons.length; i++) {
            double[] season = new double[whole.length];
            System.arraycopy(seasons[i], 0, season, dropped, n);
            for (int t = 0; t < dropped; t++) {
                season[t] = seasons[i][Math.floorMod(t - dropped, periods.get(i))];
            }
            Vectors.add(adjusted, -1, season);
        }
        rest = new UnitScaledSeries(adjusted);
    }

    /** Returns about how many degrees of freedom one season takes: the trace of its loess, at each place in the cycle. */
    static double freedom(int length, int period) {
        return (period - 1) * Math.max(1, 1.73 * length / period / SPAN + 0.3);
    }

    List<StlDecomposition> decompositions() {
        return decompositions;
    }

    UnitScaledSeries rest() {
        return rest;
    }

    EtsEndState endState(EtsSmoother smoother) {
        return rest.endState(smoother, List.copyOf(lastCycles));
    }
}
