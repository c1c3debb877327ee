package org.curvecast.plugins.smoothing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Turns single points, and single curves, that lie far from all their neighbours into gaps. A shift of level leaves
 * each value one close neighbour, and a peak that recurs has one a cycle away, so neither is taken for an outlier.
 */
final class OutlierRemover {
    /** How many times the upper quartile of the distances between neighbours counts as far. */
    private static final double FAR = 8;
    /** Where more than one in this many are far, they are the nature of the data. */
    private static final int RARE = 50;

    private static final int FEWEST = 8;

    /** The distance between two items of a series, or NaN if it is unknown. */
    private interface Distance {
        double between(int earlier, int later);
    }

    private OutlierRemover() {}

    /** Turns spikes and wild curves into gaps, in a line of curves in which NaN marks a gap. */
    static void remove(double[] line, int points, int period) {
        if (points > 1) {
            for (int t : isolated(
                    line.length,
                    List.of(1, points, (int) Math.min(line.length, (long) points * period)),
                    (a, b) -> Math.abs(line[a] - line[b]))) {
                line[t] = Double.NaN;
            }
        }
        int count = line.length / points;
        for (int t : isolated(count, List.of(1, period), (a, b) -> distance(line, a * points, b * points, points))) {
            // The last curve may be the start of a new level.
            if (t < count - 1) {
                Arrays.fill(line, t * points, (t + 1) * points, Double.NaN);
            }
        }
    }

    private static double distance(double[] line, int a, int b, int points) {
        double sum = 0;
        int count = 0;
        for (int j = 0; j < points; j++) {
            double gap = Math.abs(line[a + j] - line[b + j]);
            if (!Double.isNaN(gap)) {
                sum += gap;
                count++;
            }
        }
        return sum / count;
    }

    private static int[] isolated(int count, List<Integer> lags, Distance distance) {
        double[] nearest = new double[count];
        Arrays.fill(nearest, Double.POSITIVE_INFINITY);
        List<double[]> gaps = lags.stream()
                .distinct()
                .map(lag -> compare(nearest, lag, distance))
                .toList();
        // Most series have no outlier, which counting shows sooner than finding the quartiles.
        double farthest = farthest(nearest);
        if (gaps.stream()
                .anyMatch(
                        known -> countAtLeast(known, farthest / FAR) >= Math.max(1, known.length - quartile(known)))) {
            return new int[0];
        }
        double usual = gaps.stream()
                .mapToDouble(known -> known.length == 0 ? 0 : select(known, quartile(known)))
                .max()
                .orElseThrow();
        int[] far = IntStream.range(0, count)
                .filter(t -> nearest[t] > FAR * usual && Double.isFinite(nearest[t]))
                .toArray();
        return count >= FEWEST && usual > 0 && far.length <= Math.max(1, count / RARE) ? far : new int[0];
    }

    private static int quartile(double[] values) {
        return (values.length - 1) * 3 / 4;
    }

    private static double farthest(double[] nearest) {
        double farthest = 0;
        for (double gap : nearest) {
            if (gap > farthest && gap < Double.POSITIVE_INFINITY) {
                farthest = gap;
            }
        }
        return farthest;
    }

    private static int countAtLeast(double[] values, double least) {
        int count = 0;
        for (double value : values) {
            count += value >= least ? 1 : 0;
        }
        return count;
    }

    /** Lowers each item's distance to its nearest neighbour by those a lag away, and returns those that are known. */
    private static double[] compare(double[] nearest, int lag, Distance distance) {
        double[] known = new double[nearest.length];
        int count = 0;
        for (int t = lag; t < nearest.length; t++) {
            double gap = distance.between(t - lag, t);
            if (!Double.isNaN(gap)) {
                known[count++] = gap;
                nearest[t] = Math.min(nearest[t], gap);
                nearest[t - lag] = Math.min(nearest[t - lag], gap);
            }
        }
        return Arrays.copyOf(known, count);
    }

    /** Returns the value of a rank among values, by Hoare's selection, which reorders them. */
    private static double select(double[] values, int rank) {
        int from = 0;
        int to = values.length - 1;
        while (from < to) {
            double pivot = values[rank];
            int left = from;
            int right = to;
            while (left <= right) {
                while (values[left] < pivot) {
                    left++;
                }
                while (values[right] > pivot) {
                    right--;
                }
                if (left <= right) {
                    double moved = values[left];
                    values[left++] = values[right];
                    values[right--] = moved;
                }
            }
            from = right < rank ? left : from;
            to = rank < left ? right : to;
        }
        return values[rank];
    }
}
