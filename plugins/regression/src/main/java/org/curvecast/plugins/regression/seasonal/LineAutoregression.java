package org.curvecast.plugins.regression.seasonal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.curvecast.api.State;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.NormalEquations;
import org.curvecast.numerics.Vectors;

/** Predicts each point of a line from the points before it, with coefficients that are shrunk as by a Minnesota prior. */
final class LineAutoregression {
    /** After how many curves a point counts half. */
    private static final double HALF_LIFE = 30;

    /** A fit reads about so many points at most. */
    private static final int MOST_ROWS = 2500;

    private static final int REWEIGHTINGS = 2;

    private final List<LagRange> lags;
    private final double[] coefficients;

    private LineAutoregression(List<LagRange> lags, double[] coefficients) {
        this.lags = lags;
        this.coefficients = coefficients;
    }

    /** Fits the observed points of a line, so many to a curve, by least squares with Huber weights. */
    static LineAutoregression fit(double[] line, int points, List<LagRange> lags, IntPredicate observed) {
        int[] targets = targets(line.length, points, lags, observed);
        double[] coefficients = new double[lags.size()];
        double[] sums = sums(line, line.length, 0);
        double[][] rows = new double[targets.length][lags.size() + 1];
        double[] recency = new double[targets.length];
        double variance = 0;
        for (int r = 0; r < rows.length; r++) {
            for (int k = 0; k < lags.size(); k++) {
                rows[r][k] = lags.get(k).at(sums, targets[r]);
            }
            rows[r][lags.size()] = line[targets[r]];
            recency[r] = Math.exp(Math.log(2) * (targets[r] - line.length) / points / HALF_LIFE);
            variance += Math.pow(line[targets[r]] - rows[r][0], 2) / 2 / rows.length;
        }
        double[] weights = recency.clone();
        // Values run from 0 to 1, so this is rounding error.
        for (int pass = 0; pass <= REWEIGHTINGS && variance > 1e-24; pass++) {
            coefficients = solve(rows, weights, lags, variance);
            variance = reweigh(rows, coefficients, recency, weights);
        }
        return new LineAutoregression(lags, coefficients);
    }

    /** Takes points whose regressors are all known, at a stride that passes through every place in the curve. */
    private static int[] targets(int length, int points, List<LagRange> lags, IntPredicate observed) {
        int first = lags.stream().mapToInt(LagRange::farthest).max().orElse(0);
        int stride = IntStream.iterate(Math.max(1, (length - first + MOST_ROWS - 1) / MOST_ROWS), s -> s + 1)
                .filter(s -> IntStream.rangeClosed(2, s).noneMatch(d -> s % d == 0 && points % d == 0))
                .findFirst()
                .orElseThrow();
        return IntStream.iterate(length - 1, i -> i >= first, i -> i - stride)
                .filter(observed)
                .toArray();
    }

    private static double[] solve(double[][] rows, double[] weights, List<LagRange> lags, double variance) {
        double[][] weighted = new double[rows.length][];
        Arrays.setAll(weighted, r -> Vectors.times(rows[r], Math.sqrt(weights[r])));
        double[][] moments = Matrices.gram(weighted);
        double[] penalties = lags.stream()
                .mapToDouble(lag -> variance / lag.prior() / lag.prior())
                .toArray();
        return Matrices.join(NormalEquations.of(moments, moments)
                .select(IntStream.range(0, lags.size()).toArray(), new int[] {lags.size()})
                .penalised(penalties)
                .solve()
                .coefficients());
    }

    /** Sets Huber's weights, and returns the variance of the errors under the old ones. */
    private static double reweigh(double[][] rows, double[] coefficients, double[] recency, double[] weights) {
        double[] contrast = Matrices.join(coefficients, new double[] {-1});
        double[] errors = new double[rows.length];
        Arrays.setAll(errors, r -> Math.abs(Vectors.dot(rows[r], contrast)));
        // Where most errors are 0, as with sparse counts, the median would leave the others no weight.
        double tolerated = Math.max(Vectors.median(errors), Vectors.mean(errors) / 2);
        double squares = 0;
        double total = 0;
        for (int r = 0; r < rows.length; r++) {
            squares += weights[r] * errors[r] * errors[r];
            total += weights[r];
            weights[r] = errors[r] > tolerated ? recency[r] * tolerated / errors[r] : recency[r];
        }
        return squares / total;
    }

    private static double[] sums(double[] line, int length, int room) {
        double[] sums = new double[length + room + 1];
        for (int i = 0; i < length; i++) {
            sums[i + 1] = sums[i] + line[i];
        }
        return sums;
    }

    /** Returns the points that follow the first {@code length} of a line. Those given as known stand, unless they are NaN. */
    double[] continued(double[] line, int length, double[] known, int count) {
        double[] sums = sums(line, length, count);
        double[] ahead = new double[count];
        for (int i = 0; i < count; i++) {
            for (int k = 0; k < coefficients.length; k++) {
                ahead[i] += coefficients[k] * lags.get(k).at(sums, length + i);
            }
            // An unstable fit must stay finite until the forecast's limits are applied.
            ahead[i] = i < known.length && !Double.isNaN(known[i]) ? known[i] : Math.max(-1e6, Math.min(1e6, ahead[i]));
            sums[length + i + 1] = sums[length + i] + ahead[i];
        }
        return ahead;
    }

    State state() {
        double[][] ranges = lags.stream()
                .map(lag -> new double[] {lag.nearest(), lag.farthest(), lag.prior()})
                .toArray(double[][]::new);
        return State.empty().with("lags", ranges).with("coefficients", coefficients);
    }

    static LineAutoregression restore(State state) {
        return new LineAutoregression(
                Arrays.stream(state.matrix("lags"))
                        .map(range -> new LagRange((int) range[0], (int) range[1], range[2]))
                        .toList(),
                state.array("coefficients"));
    }
}
