package org.curvecast.numerics;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.api.Timeline;

/**
 * Says how much a flag counts on each day of the week, so that a holiday is not taken off a day that is off anyway.
 *
 * <p>A holiday is expected to bring any day down to the level at which it leaves a working day. Flagged days of that
 * weekday then correct this guess, as far as the history has any.
 */
public final class HolidayWeights {
    private static final int WEEK = 7;

    /** A weekday is a working day if its level is this share of the way from the lowest to the highest. */
    private static final double WORKING = 0.6;

    /** A flag marks days off if it takes a working day this share of the way to the lowest weekday. */
    private static final double DAY_OFF = 0.5;

    /** A weekday counts as off only if it lies below the working days by this share of a holiday's drop. */
    private static final double OFF = 0.25;

    /** The guess counts as so many flagged days. */
    private static final double GUESS = 2;

    /** A flagged day is compared with the unflagged ones of its weekday, so many weeks to either side. */
    private static final int REACH = 3;

    private HolidayWeights() {}

    /**
     * Returns a weight from 0 to 1 for each place in the period, or none if the flag does not mark days off.
     *
     * @param flagged the share of each curve's points at which the flag is set
     */
    public static List<Double> of(Curves curves, int period, IntToDoubleFunction flagged) {
        if (period < 2 || period > WEEK) {
            return List.of();
        }
        double[] levels = new double[curves.size()];
        double[] flags = new double[curves.size()];
        Arrays.setAll(levels, t -> Vectors.mean(curves.curve(t)));
        Arrays.setAll(flags, t -> curves.isMissing(t) ? Double.NaN : flagged.applyAsDouble(t));
        double[] usual = new double[period];
        double[][] drops = new double[period][];
        for (int first = 0; first < period; first++) {
            int[] days = IntStream.iterate(first, t -> t < levels.length, t -> t + period)
                    .toArray();
            int season = season(curves.timeline(), first, period);
            usual[season] = Arrays.stream(days)
                    .filter(t -> flags[t] == 0)
                    .mapToDouble(t -> levels[t])
                    .average()
                    .orElse(Double.NaN);
            drops[season] = Arrays.stream(days)
                    .filter(t -> flags[t] > 0.5)
                    .mapToDouble(t -> drop(levels, flags, t, period))
                    .filter(Double::isFinite)
                    .toArray();
        }
        return weights(usual, drops);
    }

    /** Returns the weight of curve t, which is 1 where there are no weights. */
    public static double at(List<Double> weights, Timeline timeline, int t) {
        return weights.isEmpty() ? 1 : weights.get(season(timeline, t, weights.size()));
    }

    private static int season(Timeline timeline, int t, int period) {
        return Math.floorMod(timeline.position(t), period);
    }

    private static double drop(double[] levels, double[] flags, int t, int period) {
        return IntStream.rangeClosed(-REACH, REACH)
                .map(k -> t + k * period)
                .filter(i -> i >= 0 && i < levels.length && flags[i] == 0)
                .mapToDouble(i -> levels[i] - levels[t])
                .average()
                .orElse(Double.NaN);
    }

    private static List<Double> weights(double[] usual, double[][] drops) {
        double lowest = Arrays.stream(usual).min().orElseThrow();
        double highest = Arrays.stream(usual).max().orElseThrow();
        int[] working = IntStream.range(0, usual.length)
                .filter(s -> usual[s] - lowest > WORKING * (highest - lowest))
                .toArray();
        double work =
                Arrays.stream(working).mapToDouble(s -> usual[s]).average().orElse(Double.NaN);
        double drop = Arrays.stream(working)
                .mapToObj(s -> drops[s])
                .flatMapToDouble(Arrays::stream)
                .average()
                .orElse(Double.NaN);
        // Also false where a weekday was never unflagged, or no working day was flagged.
        if (!(drop > DAY_OFF * (work - lowest))) {
            return List.of();
        }
        return IntStream.range(0, usual.length)
                .mapToObj(s -> {
                    double guess = Math.max(0, drop - (work - usual[s]));
                    double seen = (GUESS * guess + Arrays.stream(drops[s]).sum()) / (GUESS + drops[s].length);
                    return work - usual[s] < OFF * drop ? 1 : Math.max(0, Math.min(1, seen / drop));
                })
                .toList();
    }
}
