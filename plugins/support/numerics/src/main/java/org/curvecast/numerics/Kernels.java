package org.curvecast.numerics;

/**
 * The inner loops. The JIT vectorises a loop only if it is short, sums nothing across iterations and uses one index for
 * all its arrays. Terms are added strictly in order, so a result does not depend on how the work was blocked.
 */
final class Kernels {
    private Kernels() {}

    static void add(double[] sum, int length, double a, double[] x) {
        for (int j = 0; j < length; j++) {
            sum[j] += a * x[j];
        }
    }

    /** Adds {@code weights[r] * rows[r]} for each r in a range. */
    static void combine(double[] sum, int length, double[] weights, double[][] rows, int from, int to) {
        int r = from;
        for (; r + 3 < to; r += 4) {
            addFour(sum, length, weights[r], weights[r + 1], weights[r + 2], weights[r + 3], rows, r);
        }
        for (; r < to; r++) {
            add(sum, length, weights[r], rows[r]);
        }
    }

    /** Adds {@code weights[r][column] * rows[r]} for each r in a range. */
    static void combineByColumn(
            double[] sum, int length, double[][] weights, int column, double[][] rows, int from, int to) {
        int r = from;
        for (; r + 3 < to; r += 4) {
            addFour(sum, length, weights[r][column], weights[r + 1][column], weights[r + 2][column],
                    weights[r + 3][column], rows, r);
        }
        for (; r < to; r++) {
            add(sum, length, weights[r][column], rows[r]);
        }
    }

    private static void addFour(
            double[] sum, int length, double a, double b, double c, double d, double[][] rows, int first) {
        double[] w = rows[first];
        double[] x = rows[first + 1];
        double[] y = rows[first + 2];
        double[] z = rows[first + 3];
        for (int j = 0; j < length; j++) {
            sum[j] = sum[j] + a * w[j] + b * x[j] + c * y[j] + d * z[j];
        }
    }

    /** Adds a' b to a sum, or only to its lower triangle. */
    static void addCrossProduct(double[][] sum, double[][] a, double[][] b, boolean lowerOnly) {
        int width = Matrices.width(b);
        int panel = panel(width);
        for (int from = 0; from < b.length; from += panel) {
            int to = Math.min(b.length, from + panel);
            for (int i = 0; i < sum.length; i++) {
                combineByColumn(sum[i], lowerOnly ? i + 1 : width, a, i, b, from, to);
            }
        }
    }

    /** Returns how many rows of this width stay together in the first-level cache. */
    static int panel(int width) {
        return Math.max(8, (3072 / Math.max(1, width)) & ~3);
    }

    static double dot(double[] x, double[] y, int length) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int j = 0;
        for (; j < length - 3; j += 4) {
            a += x[j] * y[j];
            b += x[j + 1] * y[j + 1];
            c += x[j + 2] * y[j + 2];
            d += x[j + 3] * y[j + 3];
        }
        for (; j < length; j++) {
            a += x[j] * y[j];
        }
        return (a + b) + (c + d);
    }

    static void scale(double[] x, double factor) {
        for (int j = 0; j < x.length; j++) {
            x[j] *= factor;
        }
    }

    static double[] difference(double[] x, double[] y) {
        if (x.length != y.length) {
            throw new IllegalArgumentException("Expected " + y.length + " values, not " + x.length);
        }
        double[] difference = new double[x.length];
        for (int j = 0; j < difference.length; j++) {
            difference[j] = x[j] - y[j];
        }
        return difference;
    }
}
