package org.curvecast.plugins.metrics;

import java.util.Arrays;
import org.curvecast.api.Loss;

/**
 * Computes the continuous ranked probability score E|X - a| - E|X - X'| / 2 of the paths' distribution at each observed
 * point (Gneiting and Raftery). For m paths a point costs O(m log m).
 */
final class CrpsMetric extends PathMetric {
    @Override
    public String name() {
        return "crps";
    }

    @Override
    public String summary() {
        return "The continuous ranked probability score of the distribution at each point.";
    }

    @Override
    Loss lossOf(double[][] errors, int count) {
        double total = 0;
        for (double[] atPoint : errors) {
            Arrays.sort(atPoint);
            for (int i = 0; i < count; i++) {
                // The i-th in order lies above i others and below the rest.
                total += Math.abs(atPoint[i]) - atPoint[i] * (2.0 * i + 1 - count) / count;
            }
        }
        return Loss.of(total / count, errors.length);
    }
}
