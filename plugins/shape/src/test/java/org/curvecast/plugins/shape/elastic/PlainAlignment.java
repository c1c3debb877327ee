package org.curvecast.plugins.shape.elastic;

import java.util.stream.IntStream;

/** The plain twin of the kernel: the least cost of any path, with each step's integral taken tick by tick. */
final class PlainAlignment {
    private PlainAlignment() {}

    /** Returns the least sum of the squared amplitude distance and the penalty. */
    static double leastCost(double[] target, double[] curve, double penalty) {
        int cells = target.length - 1;
        double[] first = rootSlopes(target);
        double[] second = rootSlopes(curve);
        double[][] cost = new double[cells + 1][cells + 1];
        for (int i = 0; i <= cells; i++) {
            for (int j = 0; j <= cells; j++) {
                cost[i][j] = i + j == 0 ? 0 : Double.POSITIVE_INFINITY;
                // A step whose sides share a divisor repeats a shorter one, so it does no harm.
                for (int a = 1; a <= Math.min(7, i); a++) {
                    for (int b = 1; b <= Math.min(7, j); b++) {
                        double root = Math.sqrt((double) b / a);
                        double step = penalty * Math.pow(root - 1, 2) * a / cells;
                        for (int tick = 0; tick < a * b; tick++) {
                            double gap = first[i - a + tick / b] - root * second[j - b + tick / a];
                            step += gap * gap / (b * cells);
                        }
                        cost[i][j] = Math.min(cost[i][j], cost[i - a][j - b] + step);
                    }
                }
            }
        }
        return cost[cells][cells];
    }

    private static double[] rootSlopes(double[] curve) {
        return IntStream.range(1, curve.length)
                .mapToDouble(j -> (curve[j] - curve[j - 1]) * (curve.length - 1))
                .map(slope -> Math.signum(slope) * Math.sqrt(Math.abs(slope)))
                .toArray();
    }
}
