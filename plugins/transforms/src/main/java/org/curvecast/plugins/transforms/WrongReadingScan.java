package org.curvecast.plugins.transforms;

import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.jspecify.annotations.Nullable;

/**
 * Goes through curves in order, and repairs the stretches that no process behind the earlier curves could give. A real
 * extreme builds up over several points, while a fault starts and ends in one step. Each curve is judged by earlier ones
 * alone, and a sound one costs a single pass over its T points.
 */
final class WrongReadingScan {
    /** The curves that show what is usual: four weeks of days. */
    private static final int WINDOW = 28;

    /** With fewer earlier curves, a weekday may not have been seen yet. */
    private static final int FEWEST = 7;

    /** The factor of a step into and out of a fault. It is below 10, so that a slipped digit is caught on a slope. */
    private static final double STEP = 6;

    /** A wrong value lies this many usual ranges outside that range. */
    private static final double FAR = 3;

    /** The same for series that are mostly zero, whose bursts always start in one step. Any step this large is a fault. */
    private static final double VERY_FAR = 20;

    /** A lone reading is judged as soon as there are three curves to take its usual value from. */
    private static final int FEWEST_FOR_LONE = 3;

    /** A lone reading that stands out by less than this share of the usual range does no harm, and is left. */
    private static final double HARMLESS = 0.01;

    /** A meter that is stuck for longer than this many curves is taken at its word. */
    private static final int LONGEST_STUCK = 3;

    private final Curves raw;
    private final int points;
    private final int shortestStuck;
    private final double[] lows;
    private final double[] highs;
    private final Map<Integer, double[]> repaired = new TreeMap<>();
    private double low;
    private double high;

    /** Scans curves, and takes over the findings of an earlier scan whose curves they begin with. */
    WrongReadingScan(Curves raw, @Nullable WrongReadingScan earlier) {
        this.raw = raw;
        points = raw.grid().size();
        shortestStuck = Math.max(4, points / 4);
        lows = new double[raw.size()];
        highs = new double[raw.size()];
        int known = 0;
        if (earlier != null && raw.startsWith(earlier.raw)) {
            known = earlier.raw.size();
            System.arraycopy(earlier.lows, 0, lows, 0, known);
            System.arraycopy(earlier.highs, 0, highs, 0, known);
            repaired.putAll(earlier.repaired);
        }
        scanFrom(known);
    }

    private void scanFrom(int first) {
        for (int t = first; t < raw.size(); t++) {
            measure(t);
            if (t < FEWEST_FOR_LONE || raw.isMissing(t)) {
                continue;
            }
            usualRange(t);
            if (t >= FEWEST && (isOdd(lows[t]) || isOdd(highs[t]))) {
                repairJumps(t);
            }
            if (t >= FEWEST && hasFlatBlock(t)) {
                repairStuck(t);
            }
            if (points > 1 && highs[t] > STEP * lows[t]) {
                repairLoneReadings(t);
            }
        }
    }

    /** Returns the curves with their repairs, or the very same curves if there are none. */
    Curves repaired() {
        if (repaired.isEmpty()) {
            return raw;
        }
        int first = Collections.min(repaired.keySet());
        double[][] rows = new double[raw.size() - first][];
        Arrays.setAll(rows, i -> curve(first + i));
        return raw.withValuesFrom(first, rows);
    }

    /** Notes a curve's least and greatest value. */
    private void measure(int t) {
        double least = raw.value(t, 0);
        double greatest = least;
        for (double value : raw.curve(t)) {
            least = value < least ? value : least;
            greatest = value > greatest ? value : greatest;
        }
        lows[t] = least;
        highs[t] = greatest;
    }

    /** Returns whether a curve may be stuck. Any run that long covers a whole block of half its length. */
    private boolean hasFlatBlock(int t) {
        int block = shortestStuck / 2;
        for (int from = 0; from + block <= points; from += block) {
            int to = from + 1;
            while (to < from + block && raw.value(t, to) == raw.value(t, from)) {
                to++;
            }
            if (to == from + block) {
                return true;
            }
        }
        return false;
    }

    private void usualRange(int t) {
        low = lows[t - 1];
        high = highs[t - 1];
        for (int s = Math.max(0, t - WINDOW); s < t; s++) {
            low = lows[s] < low ? lows[s] : low;
            high = highs[s] > high ? highs[s] : high;
        }
    }

    private boolean isOdd(double value) {
        return rangesOutside(value) > 1 || isDropout(value);
    }

    private double rangesOutside(double value) {
        return high > low ? Math.max(value - high, low - value) / (high - low) : 0;
    }

    /** Only a series that stays well above zero can show one. */
    private boolean isDropout(double value) {
        return 4 * low > high && 4 * value < low;
    }

    private void repairJumps(int t) {
        double[] values = raw.curve(t);
        for (int from = 0, to = 1; from < points; from = to, to++) {
            if (isOdd(values[from])) {
                while (to < points && isOdd(values[to])) {
                    to++;
                }
                if (isFault(t, values, from, to)) {
                    replace(t, from, to);
                }
            }
        }
    }

    private boolean isFault(int t, double[] values, int from, int to) {
        double before = from > 0 ? values[from - 1] : value(t - 1, points - 1);
        boolean lasting = from == 0 && to == points && before != raw.value(t - 1, points - 1);
        if (lasting || !isStep(before, values[from]) || (to < points && !isStep(values[to], values[to - 1]))) {
            return false;
        }
        double far = isMostlyZero(t) ? VERY_FAR : FAR;
        return Arrays.stream(values, from, to).anyMatch(value -> rangesOutside(value) > far || isDropout(value));
    }

    private boolean isStep(double sound, double odd) {
        return Math.abs(odd - sound) > VERY_FAR * (high - low)
                || (isDropout(odd)
                        ? sound >= STEP * odd && !isDropout(sound)
                        : Math.abs(odd) >= STEP * Math.abs(sound));
    }

    private boolean isMostlyZero(int t) {
        long zeros = IntStream.range(Math.max(0, t - FEWEST), t)
                .mapToObj(raw::curve)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value == 0)
                .count();
        return 3 * zeros > 2L * Math.min(t, FEWEST) * points;
    }

    /** Finds a wrong reading that the usual range hides, such as a night's count with two zeros too many. */
    private void repairLoneReadings(int t) {
        double[] values = curve(t);
        for (int j = 0; j < points; j++) {
            boolean steep = Math.abs(values[j]) > STEP * Math.abs(values[j > 0 ? j - 1 : 1]);
            if (steep && timesNeighbours(t, j) > STEP && standsOutAsNeverBefore(t, j)) {
                replace(t, j, j + 1);
            }
        }
    }

    private boolean standsOutAsNeverBefore(int t, int point) {
        double prominence = prominence(t, point);
        double sharpness = Math.min(STEP, timesNeighbours(t, point) / STEP);
        int reach = Math.max(1, points / 24);
        if (prominence <= HARMLESS * (high - low)
                || hadPeak(t, point - reach, point + reach, prominence / FAR, sharpness)) {
            return false;
        }
        return !isMostlyZero(t) || (high > low && !hadPeak(t, 0, points - 1, prominence / (2 * STEP), 0));
    }

    /** Returns whether one of these points had a peak at least so high and so sharp in the curves before. */
    private boolean hadPeak(int t, int first, int last, double prominence, double sharpness) {
        for (int s = t - 1; s >= Math.max(0, t - WINDOW); s--) {
            for (int j = Math.max(0, first); j <= Math.min(points - 1, last); j++) {
                if (prominence(s, j) >= prominence && timesNeighbours(s, j) >= sharpness) {
                    return true;
                }
            }
        }
        return false;
    }

    private double timesNeighbours(int t, int point) {
        double size = Math.abs(value(t, point));
        return size == 0 ? 0 : size / Math.max(Math.abs(before(t, point)), Math.abs(after(t, point)));
    }

    /** Returns how far a reading lies above or below both of its neighbours, which is 0 on a slope. */
    private double prominence(int t, int point) {
        double before = before(t, point);
        double after = after(t, point);
        double value = value(t, point);
        return Math.max(0, Math.max(value - Math.max(before, after), Math.min(before, after) - value));
    }

    /** At an end of the curve, the one neighbour stands for both. */
    private double before(int t, int point) {
        return value(t, point > 0 ? point - 1 : 1);
    }

    private double after(int t, int point) {
        return value(t, point < points - 1 ? point + 1 : point - 1);
    }

    private void repairStuck(int t) {
        for (int from = 0, to = 1; from < points; from = to, to++) {
            while (to < points && raw.isObserved(t, to) && raw.value(t, to) == raw.value(t, from)) {
                to++;
            }
            if (to - from >= shortestStuck && !wasFlat(t, from, to)) {
                replace(t, from, to);
            }
        }
    }

    /** Returns whether most of these points were equal in some earlier curve too, as at night or on a closing day. */
    private boolean wasFlat(int t, int from, int to) {
        for (int s = t - 1 - LONGEST_STUCK; s >= Math.max(0, t - WINDOW); s--) {
            int repeats = 1;
            for (int j = from + 1; j < to; j++) {
                repeats += raw.value(s, j) == raw.value(s, j - 1) ? 1 : 0;
            }
            if (4 * repeats >= 3 * (to - from)) {
                return true;
            }
        }
        return false;
    }

    /** Takes the usual values of these points. A short stretch is moved to meet the readings beside it. */
    private void replace(int t, int from, int to) {
        double[] values = curve(t);
        int[] beside = IntStream.of(from - 1, to)
                .filter(j -> j >= 0 && j < points && to - from <= Math.max(1, points / 8))
                .toArray();
        double shift = Arrays.stream(beside)
                .mapToDouble(j -> values[j] - usual(t, j))
                .average()
                .orElse(0);
        double floor = Arrays.stream(beside).mapToDouble(j -> values[j]).reduce(low, Math::min);
        for (int j = from; j < to; j++) {
            values[j] = Math.max(floor, usual(t, j) + shift);
        }
        repaired.put(t, values);
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        lows[t] = range.getMin();
        highs[t] = range.getMax();
    }

    /** Returns the median of a point over the three latest curves of the same season, or else of any. */
    private double usual(int t, int point) {
        int period = raw.timeline().period();
        int lag = t >= 3L * period ? period : 1;
        double[] three = {value(t - lag, point), value(t - 2 * lag, point), value(t - 3 * lag, point)};
        Arrays.sort(three);
        return three[1];
    }

    private double value(int t, int point) {
        double[] values = repaired.get(t);
        return values == null ? raw.value(t, point) : values[point];
    }

    private double[] curve(int t) {
        double[] values = repaired.get(t);
        return values == null ? raw.curve(t) : values;
    }
}
