package org.curvecast.plugins.transforms;

/** The loops over one array that several transforms share. */
final class Vectors {
    private Vectors() {}

    static void addMultiple(double[] sum, double multiple, double[] term) {
        for (int j = 0; j < sum.length; j++) {
            sum[j] += multiple * term[j];
        }
    }

    static double sumOfSquares(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value * value;
        }
        return sum;
    }
}
