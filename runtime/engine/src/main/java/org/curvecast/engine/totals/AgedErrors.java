package org.curvecast.engine.totals;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Map;

/** Holds the latest errors of one forecast by their age, which lines them up with those of other series. A missing one counts as 0. */
final class AgedErrors implements Serializable {
    private static final long serialVersionUID = 1;

    /** Eight weeks of days: enough for a covariance, and recent enough to follow the seasons. */
    static final int AGES = 56;

    private static final double[] MISSING = new double[0];

    private final double[][] rows = new double[AGES][];
    private final double variance;
    private final double squares;

    AgedErrors(Map<Integer, double[]> byAge) {
        Arrays.setAll(rows, age -> byAge.getOrDefault(age, MISSING));
        double sum = 0;
        int count = 0;
        for (double[] row : byAge.values()) {
            for (double error : row) {
                sum += Double.isNaN(error) ? 0 : error * error;
                count += Double.isNaN(error) ? 0 : 1;
            }
        }
        variance = sum / Math.max(1, count);
        squares = dot(this);
    }

    /** Returns the mean square of the errors, borrowed ones included; 0 if there are none. */
    double variance() {
        return variance;
    }

    /** Returns the sum of the squares of the errors that have an age. */
    double squares() {
        return squares;
    }

    /** Returns the number of points at an age; 0 if there is no error of that age. */
    int points(int age) {
        return rows[age].length;
    }

    /** Returns the sum of the products with other errors of the same age and point. */
    double dot(AgedErrors other) {
        return dot(other.rows);
    }

    double dot(double[][] other) {
        double sum = 0;
        for (int age = 0; age < AGES; age++) {
            sum += dot(rows[age], other[age]);
        }
        return sum;
    }

    double dot(AgedErrors other, int age) {
        return dot(rows[age], other.rows[age]);
    }

    static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int j = Math.min(one.length, other.length) - 1; j >= 0; j--) {
            double product = one[j] * other[j];
            sum += Double.isNaN(product) ? 0 : product;
        }
        return sum;
    }

    /** Adds a multiple of these errors to sums by age, whose rows grow to hold them. */
    void addTo(double[][] sums, double factor) {
        for (int age = 0; age < AGES; age++) {
            if (sums[age].length < rows[age].length) {
                sums[age] = Arrays.copyOf(sums[age], rows[age].length);
            }
            for (int j = 0; j < rows[age].length; j++) {
                sums[age][j] += Double.isNaN(rows[age][j]) ? 0 : factor * rows[age][j];
            }
        }
    }
}
