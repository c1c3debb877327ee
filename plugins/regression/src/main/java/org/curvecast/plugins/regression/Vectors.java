package org.curvecast.plugins.regression;

import java.util.Arrays;

/** Arithmetic on single curves. */
final class Vectors {
    private Vectors() {}

    static double mean(double[] x) {
        return mean(x, 0, x.length);
    }

    static double mean(double[] x, int from, int to) {
        double sum = 0;
        for (int j = from; j < to; j++) {
            sum += x[j];
        }
        return sum / (to - from);
    }

    /** Returns the weighted mean of rows, as an offset from the first, so that equal rows give exactly that row. */
    static double[] mean(double[][] rows, double[] weights) {
        double total = mean(weights) * weights.length;
        double[] first = rows[0];
        double[] mean = new double[first.length];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            double share = weights[i] / total;
            for (int j = 0; j < mean.length; j++) {
                mean[j] += share * (row[j] - first[j]);
            }
        }
        add(mean, 1, first);
        return mean;
    }

    static double median(double[] x) {
        double[] sorted = x.clone();
        Arrays.sort(sorted);
        return (sorted[(x.length - 1) / 2] + sorted[x.length / 2]) / 2;
    }

    /** Returns the means of at most {@code count} stretches of about equal length. */
    static double[] bins(double[] x, int count) {
        double[] bins = new double[Math.min(count, x.length)];
        for (int b = 0; b < bins.length; b++) {
            bins[b] = mean(x, b * x.length / bins.length, (b + 1) * x.length / bins.length);
        }
        return bins;
    }

    static void add(double[] sum, double factor, double[] x) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += factor * x[j];
        }
    }

    static double[] minus(double[] x, double[] y) {
        double[] difference = x.clone();
        add(difference, -1, y);
        return difference;
    }

    static double[] plus(double[] x, double shift) {
        double[] sum = new double[x.length];
        for (int j = 0; j < sum.length; j++) {
            sum[j] = x[j] + shift;
        }
        return sum;
    }

    static double[] times(double[] x, double factor) {
        double[] product = new double[x.length];
        add(product, factor, x);
        return product;
    }

    static double squaredDistance(double[] x, double[] y) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += (x[j] - y[j]) * (x[j] - y[j]);
        }
        return sum;
    }
}
