package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LagMomentsTest {
    @Property(tries = 40, seed = "1")
    void momentsEqualTheirDefinitionHoweverTheSeriesIsCut(
            @ForAll @IntRange(min = 1, max = 4) int lag, @ForAll @IntRange(max = 40) int cut) {
        double[][] noise = Plain.gaussian(40, 5, cut);
        double[][] rows = Plain.matrix(40, 5, (t, j) -> 1e5 + noise[t][j]);
        IntPredicate usable = t -> t % 7 != 0;
        LagMoments whole = LagMoments.empty(5, lag).extend(40, t -> rows[t], usable);
        LagMoments pieces =
                LagMoments.empty(5, lag).extend(cut, t -> rows[t], usable).extend(40, t -> rows[t], usable);

        double[] mean = new double[5];
        Arrays.setAll(
                mean,
                j -> IntStream.range(0, 40)
                        .filter(usable)
                        .mapToDouble(t -> rows[t][j])
                        .average()
                        .orElseThrow());
        IntFunction<double[][]> atLag = h -> Plain.matrix(
                5,
                5,
                (i, j) -> IntStream.range(h, 40)
                        .filter(t -> usable.test(t) && usable.test(t - h))
                        .mapToDouble(t -> (rows[t - h][i] - mean[i]) * (rows[t][j] - mean[j]))
                        .average()
                        .orElseThrow());
        assertThat(whole.mean()).containsExactly(mean, within(1e-9));
        Plain.assertClose(whole.covariance(), atLag.apply(0), 1e-10);
        Plain.assertClose(whole.laggedCovariance(), atLag.apply(lag), 1e-10);
        Plain.assertClose(pieces.covariance(), whole.covariance(), 0);
        Plain.assertClose(pieces.laggedCovariance(), whole.laggedCovariance(), 0);
    }
}
