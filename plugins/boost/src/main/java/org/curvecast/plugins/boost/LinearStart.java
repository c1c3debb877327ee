package org.curvecast.plugins.boost;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.curvecast.numerics.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Fits the ridge regression from which the trees start. It carries the straight part of each effect, also beyond the data. */
final class LinearStart {
    private static final int ROUNDS = 3;
    private static final int MOST_ROWS = 6000;

    /** The penalty, in points' worth of each feature's own sum of squares. */
    private static final double PENALTY = 30;

    private LinearStart() {}

    /** Returns a slope for each feature, which is zero for the calendar, and then the intercept. */
    static double[] fit(BoostExamples examples, double exponent) {
        int width = examples.rows()[0].length + 1;
        int stride = examples.size() / MOST_ROWS + 1;
        int[] rows =
                IntStream.range(0, examples.size()).filter(i -> i % stride == 0).toArray();
        double[] slopes = new double[width];
        for (int round = 0; round < ROUNDS; round++) {
            double[] current = slopes;
            double[] errors = Arrays.stream(rows)
                    .mapToDouble(i -> examples.targets()[i] - value(current, examples.rows()[i]))
                    .toArray();
            HuberLoss loss = HuberLoss.of(errors, exponent);
            double[][] sums = weightedSums(examples, rows, errors, loss);
            DMatrixRMaj gram = CommonOps_DDRM.extract(new DMatrixRMaj(sums), 0, width, 0, width);
            DMatrixRMaj cross = new DMatrixRMaj(Arrays.copyOf(sums[width], width));
            double total = gram.get(width - 1, width - 1);
            for (int k = 0; k < width - 1; k++) {
                gram.add(k, k, PENALTY * (gram.get(k, k) + 1e-3 * total) / rows.length);
            }
            slopes = solve(gram, cross);
        }
        return slopes;
    }

    /** Returns the weighted sums of products of the features, the intercept and, last, the target. */
    private static double[][] weightedSums(BoostExamples examples, int[] rows, double[] errors, HuberLoss loss) {
        double[][] weighted = new double[rows.length][];
        Arrays.setAll(
                weighted,
                i -> weightedRow(
                        examples.rows()[rows[i]],
                        examples.targets()[rows[i]],
                        Math.sqrt(examples.weights()[rows[i]] * loss.weight(errors[i]))));
        return Matrices.gram(weighted);
    }

    private static double[] weightedRow(float[] features, double target, double factor) {
        double[] row = new double[features.length + 2];
        for (int k = BoostFeatures.CALENDAR; k < features.length; k++) {
            row[k] = factor * features[k];
        }
        row[features.length] = factor;
        row[features.length + 1] = factor * target;
        return row;
    }

    private static double[] solve(DMatrixRMaj gram, DMatrixRMaj cross) {
        DMatrixRMaj slopes = new DMatrixRMaj(cross.numRows, 1);
        return CommonOps_DDRM.solve(gram, cross, slopes) ? slopes.data : new double[cross.numRows];
    }

    static double value(double[] slopes, float[] row) {
        double sum = slopes[row.length];
        for (int k = BoostFeatures.CALENDAR; k < row.length; k++) {
            sum += slopes[k] * row[k];
        }
        return sum;
    }
}
