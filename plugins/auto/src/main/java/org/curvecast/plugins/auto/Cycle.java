package org.curvecast.plugins.auto;

import java.util.Arrays;
import org.curvecast.api.Curves;

/** Finds the cycle of curves that have no calendar, such as the week of numbered days. */
final class Cycle {
    private static final int LONGEST = 31;
    private static final int LATEST = 200;
    private static final int FEWEST_CYCLES = 3;

    /** Curves a cycle apart must be this much closer than those a curve nearer or further. */
    private static final double DIP = 0.85;

    private Cycle() {}

    /** Returns the lag at which the distance between curves dips most, and again at twice that lag; or else 1. */
    static int of(Curves curves) {
        int longest = Math.min(LONGEST, (curves.size() - 1) / FEWEST_CYCLES);
        if (longest < 2) {
            return 1;
        }
        double[][] rows = curves.skip(Math.max(0, curves.size() - LATEST)).toArray();
        double[] distances = new double[2 * longest + 2];
        Arrays.setAll(distances, lag -> distance(rows, lag));
        int period = 1;
        double deepest = DIP;
        for (int lag = 2; lag <= longest; lag++) {
            double dip = Math.max(dip(distances, lag), dip(distances, 2 * lag));
            // The multiples of a cycle dip as it does, so one must do clearly better to replace it.
            if (dip < deepest * (period > 1 && lag % period == 0 ? DIP * DIP : 1)) {
                period = lag;
                deepest = dip;
            }
        }
        return period;
    }

    private static double dip(double[] distances, int lag) {
        return distances[lag] / Math.min(distances[lag - 1], distances[lag + 1]);
    }

    private static double distance(double[][] rows, int lag) {
        double sum = 0;
        for (int t = lag; t < rows.length; t++) {
            for (int j = 0; j < rows[t].length; j++) {
                sum += Math.abs(rows[t][j] - rows[t - lag][j]);
            }
        }
        return sum / (rows.length - lag);
    }
}
