package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.curvecast.api.Curves;
import org.curvecast.api.Grid;
import org.junit.jupiter.api.Test;

class PrincipalComponentsTest {
    @Property(tries = 50, seed = "1")
    void scoresAreUncorrelatedAndRebuildTheCurvesOnAnUnevenGrid(
            @ForAll @IntRange(min = 2, max = 40) int n, @ForAll @IntRange(min = 1, max = 40) int points) {
        Grid grid = Grid.of(IntStream.range(0, points).mapToDouble(j -> j * j).toArray());
        double[][] rows = Plain.gaussian(n, points, n);
        PrincipalComponents components = PrincipalComponents.of(rows, grid.weights());
        int rank = components.rank();
        assertThat(rank).isEqualTo(Math.min(n - 1, points));
        Basis basis = Basis.restore(components.basis(rank).state());
        double[][] functions = basis.state().matrix("functions");
        Plain.assertClose(
                Plain.matrix(rank, rank, (i, j) -> grid.inner(functions[i], functions[j])), Plain.identity(rank), 1e-8);
        double[][] scores = basis.scores(rows);
        double[] values = components.eigenvalues();
        Plain.assertClose(
                Plain.multiply(Plain.transpose(scores), scores),
                Plain.matrix(rank, rank, (i, j) -> i == j ? n * values[i] : 0),
                1e-9);
        for (int t = 0; t < n; t++) {
            assertThat(basis.scores(rows[t])).containsExactly(scores[t], within(1e-10));
            assertThat(basis.curve(scores[t])).containsExactly(rows[t], within(1e-8));
        }
    }

    @Test
    void manyCurvesGetTheSameScoresInBatchesAsOneByOne() {
        double[][] rows = Plain.gaussian(701, 9, 1);
        Basis basis = PrincipalComponents.of(Curves.of(rows)).basis(5);
        Plain.assertClose(
                basis.scores(rows), Arrays.stream(rows).map(basis::scores).toArray(double[][]::new), 1e-12);
    }

    @Test
    void missingCurvesAreLeftOut() {
        Curves curves = Curves.of(new double[][] {{4, 0}, {-4, 0}, {900, 900}, {0, 2}, {0, -2}})
                .withMissing(t -> t == 2);
        PrincipalComponents components = PrincipalComponents.of(curves);
        assertThat(components.eigenvalues()).containsExactly(new double[] {4, 1}, within(1e-12));
        assertThat(components.countFor(0.79)).isEqualTo(1);
        assertThat(components.countFor(0.81)).isEqualTo(2);
    }

    @Test
    void equalCurvesHaveNoComponents() {
        PrincipalComponents components = PrincipalComponents.of(Curves.of(Plain.matrix(7, 3, (t, j) -> 0.1 + j)));
        assertThat(components.rank()).isZero();
        assertThat(components.basis(0).curve(new double[0])).containsExactly(0.1, 1.1, 2.1);
    }
}
