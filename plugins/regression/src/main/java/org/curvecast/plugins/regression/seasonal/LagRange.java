package org.curvecast.plugins.regression.seasonal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Is one regressor of an autoregression: the mean of the points that lie from {@code nearest} to {@code farthest} back.
 *
 * @param prior the standard deviation of its coefficient before the data is seen
 */
record LagRange(int nearest, int farthest, double prior) {
    private static final int LAST_POINTS = 3;
    private static final double SAME_POINT = 0.3;
    private static final double STRETCH = 0.05;

    /** Returns the regressors that reach so many curves back, and a period back if that is positive. */
    static List<LagRange> of(int points, int reach, int period) {
        List<LagRange> lags = new ArrayList<>();
        for (int lag = 1; lag <= Math.min(LAST_POINTS, points); lag++) {
            lags.add(new LagRange(lag, lag, 1.0 / lag));
        }
        for (int from = LAST_POINTS + 1; from < points - 2; from += Math.max(3, from * 2 / 3)) {
            lags.add(new LagRange(from, Math.min(points - 3, from + Math.max(3, from * 2 / 3) - 1), STRETCH));
        }
        IntStream.concat(IntStream.rangeClosed(1, reach), IntStream.of(period).filter(back -> back > reach))
                .forEach(back -> addAround(lags, points, back, back == period));
        for (int back = 1; back < reach && points > 4; back++) {
            lags.add(new LagRange(back * points + 2, (back + 1) * points - 2, STRETCH / Math.sqrt(back)));
        }
        return List.copyOf(lags);
    }

    /** A multiplicative seasonal model has terms beside each seasonal lag, so these are taken too. */
    private static void addAround(List<LagRange> lags, int points, int back, boolean isPeriod) {
        double prior = SAME_POINT * (isPeriod ? 2 : 1) / Math.pow(back, 0.3);
        int beside = Math.min(back == 1 || isPeriod ? 2 : 1, points - 1);
        for (int offset = -beside; offset <= beside; offset++) {
            int lag = back * points + offset;
            if (lags.stream().noneMatch(other -> other.nearest == lag && other.farthest == lag)) {
                lags.add(new LagRange(lag, lag, prior / Math.pow(1 + Math.abs(offset), 1.5)));
            }
        }
    }

    /** Returns its value for a point, from the sums of the points before each. Points before the first count as 0. */
    double at(double[] sums, int point) {
        return (sums[Math.max(0, point - nearest + 1)] - sums[Math.max(0, point - farthest)])
                / (farthest - nearest + 1);
    }
}
