package org.curvecast.plugins.shape.elastic;

import java.util.Arrays;

/** The greatest gain with which a warp can reach each node. */
final class Lattice {
    private Lattice() {}

    static double[][] values(double[] target, double[] curve, double toll) {
        int cells = target.length;
        double[][] values = new double[cells + 1][cells + 1];
        double[][] shifted = new double[Step.REACH + 1][cells + 1];
        for (int s = 1; s <= Math.min(cells, Step.REACH); s++) {
            System.arraycopy(curve, 0, shifted[s], s, cells + 1 - s);
        }
        double[] sum = new double[cells + 1];
        double[] weights = new double[Step.REACH];
        for (double[] row : values) {
            Arrays.fill(row, Double.NEGATIVE_INFINITY);
        }
        values[0][0] = 0;
        for (int i = 1; i <= cells; i++) {
            for (Step step : Step.ALL) {
                int b = step.columns;
                if (step.rows <= i && b <= cells) {
                    step.columnWeights(target, i - step.rows, weights);
                    System.arraycopy(values[i - step.rows], 0, sum, b, cells + 1 - b);
                    for (int m = 0; m < b; m++) {
                        add(sum, weights[m], shifted[b - m], b);
                    }
                    keep(values[i], sum, toll * step.bend, b);
                }
            }
        }
        return values;
    }

    private static void add(double[] sum, double weight, double[] x, int from) {
        for (int j = from; j < sum.length; j++) {
            sum[j] += weight * x[j];
        }
    }

    private static void keep(double[] best, double[] sum, double cost, int from) {
        for (int j = from; j < sum.length; j++) {
            best[j] = Math.max(best[j], sum[j] - cost);
        }
    }
}
