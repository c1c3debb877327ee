package org.curvecast.plugins.shape.elastic;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.curvecast.api.Grid;

/** Curves and warps with known properties. */
final class Cases {
    private Cases() {}

    static double[] sample(int points, DoubleUnaryOperator function) {
        return Arrays.stream(Grid.even(points).points()).map(function).toArray();
    }

    /** Returns the warp (e^(bt) - 1) / (e^b - 1). */
    static DoubleUnaryOperator warp(double b) {
        return t -> Math.expm1(b * t) / Math.expm1(b);
    }

    static double wave(double t) {
        return Math.sin(4 * Math.PI * t);
    }

    static DoubleUnaryOperator smooth(Random random) {
        double[] weights = random.doubles(4, -1, 1).toArray();
        return t -> IntStream.range(0, weights.length)
                .mapToDouble(k -> weights[k] * Math.sin((k + 1) * Math.PI * t + k))
                .sum();
    }

    static double[] rough(int points, Random random) {
        return random.doubles(points, -3, 3).toArray();
    }
}
