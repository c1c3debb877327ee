package org.curvecast.engine.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Beta;
import org.curvecast.api.Loss;

/** The test of equal accuracy by Diebold and Mariano, one step ahead, corrected as by Harvey, Leybourne and Newbold. */
public final class DieboldMariano {
    private DieboldMariano() {}

    /** Returns the two-sided p-value from two models' losses on the same curves, if two curves or more have both. */
    public static OptionalDouble pValue(List<Optional<Loss>> first, List<Optional<Loss>> second) {
        double[] gaps = IntStream.range(0, first.size())
                .mapToDouble(i -> mean(first.get(i)) - mean(second.get(i)))
                .filter(Double::isFinite)
                .toArray();
        int count = gaps.length;
        if (count < 2) {
            return OptionalDouble.empty();
        }
        double mean = Arrays.stream(gaps).sum() / count;
        double variance =
                Arrays.stream(gaps).map(gap -> (gap - mean) * (gap - mean)).sum() / count;
        if (variance == 0) {
            return OptionalDouble.of(mean == 0 ? 1 : 0);
        }
        // The correction multiplies the statistic by sqrt((n - 1) / n), and refers it to Student's t.
        double freedom = count - 1;
        double squared = mean * mean / variance * freedom;
        return OptionalDouble.of(Beta.regularizedBeta(freedom / (freedom + squared), freedom / 2, 0.5));
    }

    private static double mean(Optional<Loss> loss) {
        return loss.map(known -> known.total() / known.weight()).orElse(Double.NaN);
    }
}
