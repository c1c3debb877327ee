package org.curvecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GridTest {
    @Test
    void anEvenGridWeighsEveryPointAlike() {
        Grid grid = Grid.even(5);
        assertThat(grid.points()).containsExactly(0, 0.25, 0.5, 0.75, 1);
        assertThat(grid.weights()).containsOnly(0.2);
        assertThat(grid.isEven()).isTrue();
    }

    @Test
    void anUnevenGridWeighsEachPointByItsCell() {
        // The cells are 1, 1.5, 3 and 4 wide.
        Grid grid = Grid.of(0, 1, 3, 7);
        assertThat(grid.isEven()).isFalse();
        assertThat(grid.weights()).containsExactly(new double[] {1 / 9.5, 1.5 / 9.5, 3 / 9.5, 4 / 9.5}, within(1e-15));
        assertThat(grid.inner(new double[] {1, 2, 0, 1}, new double[] {1, 1, 5, -1}))
                .isCloseTo(0, within(1e-15));
    }

    @Test
    void aSinglePointIsAGrid() {
        assertThat(Grid.even(1).weights()).containsExactly(1);
        assertThat(Grid.of(42).unitPoints()).containsExactly(0);
    }

    @Test
    void refusesPointsThatDoNotIncreaseAndSaysWhich() {
        assertThatThrownBy(() -> Grid.of(0, 1, 1)).hasMessageContaining("point 2");
        assertThatThrownBy(() -> Grid.of(0, Double.NaN, 1)).hasMessageContaining("point 1");
        assertThatThrownBy(() -> Grid.of()).hasMessageContaining("at least one point");
    }

    @Test
    void sharesNoArrayWithItsCaller() {
        double[] points = {0, 1, 2};
        Grid grid = Grid.of(points);
        points[0] = -1;
        grid.points()[1] = 0.5;
        grid.weights()[0] = 9;
        assertThat(grid).isEqualTo(Grid.of(0, 1, 2)).hasSameHashCodeAs(Grid.of(0, 1, 2));
        assertThat(grid.weights()).containsOnly(1.0 / 3);
    }

    @Property(seed = "1", tries = 100)
    void weightsSumToOneInAnyUnit(@ForAll long seed, @ForAll @IntRange(min = 2, max = 40) int size) {
        double[] points = new Random(seed).doubles(size, 0.1, 2).toArray();
        Arrays.parallelPrefix(points, Double::sum);
        Grid grid = Grid.of(points);
        Grid scaled = Grid.of(Arrays.stream(points).map(x -> 60 * x - 7).toArray());
        assertThat(Arrays.stream(grid.weights()).sum()).isCloseTo(1, within(1e-12));
        assertThat(scaled.weights()).containsExactly(grid.weights(), within(1e-12));
        assertThat(scaled.unitPoints())
                .containsExactly(grid.unitPoints(), within(1e-12))
                .startsWith(0)
                .endsWith(1);
    }
}
