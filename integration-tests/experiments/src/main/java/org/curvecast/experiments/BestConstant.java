package org.curvecast.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.engine.Pipeline;

/** The fixed curve with the least MARE. A model that does no better has learnt nothing from the order of the curves. */
final class BestConstant {
    private BestConstant() {}

    /** Fits the curves before the last {@code test}, which must be positive, and returns the MARE on those last. */
    static double mare(Lab lab, Pipeline pipeline, int test) {
        List<double[]> curves = List.of(lab.curves(pipeline).toArray());
        int origin = curves.size() - test;
        return IntStream.range(0, curves.get(0).length)
                .mapToObj(point ->
                        curves.stream().mapToDouble(curve -> curve[point]).toArray())
                .flatMapToDouble(values -> {
                    double level = of(Arrays.copyOf(values, origin));
                    return Arrays.stream(values, origin, values.length).map(x -> Math.abs(x - level) / x);
                })
                .average()
                .orElseThrow();
    }

    /** Returns the median under the weights 1/x, which minimises the sum of |x - c| / x. */
    static double of(double[] values) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double rest = Arrays.stream(sorted).map(x -> 1 / x).sum() / 2;
        int median = 0;
        while (rest > 1 / sorted[median]) {
            rest -= 1 / sorted[median++];
        }
        return sorted[median];
    }
}
