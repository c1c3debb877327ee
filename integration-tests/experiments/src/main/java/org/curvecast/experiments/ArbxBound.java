package org.curvecast.experiments;

/** ARBX's bound (23) and condition (22) for n curves and k = ln n components, from eigenvalues in falling order. */
final class ArbxBound {
    private ArbxBound() {}

    static int components(double n) {
        return (int) Math.log(n);
    }

    /** Returns k (a_1 + ... + a_k) / l_k over sqrt(n / ln n), which (22) needs to tend to 0. */
    static double condition(double[] eigenvalues, double n) {
        return growth(eigenvalues, components(n)) / Math.sqrt(n / Math.log(n));
    }

    /** Returns x in the bound M exp(-x). */
    static double exponent(double[] eigenvalues, double n) {
        return n / Math.pow(growth(eigenvalues, components(n)), 2);
    }

    private static double growth(double[] eigenvalues, int k) {
        double sum = 0;
        for (int j = 0; j < k; j++) {
            double below = eigenvalues[j] - eigenvalues[j + 1];
            sum += 2 * Math.sqrt(2) / (j == 0 ? below : Math.min(below, eigenvalues[j - 1] - eigenvalues[j]));
        }
        return k * sum / eigenvalues[k - 1];
    }
}
