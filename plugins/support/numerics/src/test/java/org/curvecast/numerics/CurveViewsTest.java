package org.curvecast.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Grid;
import org.curvecast.api.View;
import org.junit.jupiter.api.Test;

class CurveViewsTest {
    @Test
    void aLongOrUnevenGridGivesTheKernelAtEvenPlaces() {
        Grid uneven = Grid.of(
                Arrays.stream(Grid.even(2000).points()).map(x -> x + x * x).toArray());
        for (Grid grid : List.of(Grid.even(1440), uneven)) {
            double[] points = grid.unitPoints();
            double[] squares = Arrays.stream(points).map(t -> t * t).toArray();
            // The kernel is s t^2.
            double[][] kernel = CurveViews.operator(grid, 1, x -> {
                        double integral = grid.inner(squares, x);
                        return Arrays.stream(points).map(s -> s * integral).toArray();
                    })
                    .values();

            assertThat(kernel).hasDimensions(101, 101);
            for (int s = 0; s <= 100; s++) {
                for (int t = 0; t <= 100; t++) {
                    assertThat(kernel[s][t]).isCloseTo(s * t * t / 1e6, within(2e-3));
                }
            }
        }
    }

    @Test
    void componentsAreUprightWithNormOneAndNameTheirShares() {
        View view = CurveViews.components(
                        Grid.even(2), new double[][] {{-3, -3}, {0, -5}}, new double[] {0.7, 0.2, 0.1})
                .get(0);

        assertThat(view.rows()).containsExactly("component 1 (70.0%)", "component 2 (20.0%)");
        assertThat(view.caption()).contains("keeps 2, with 90.0%");
        assertThat(view.values()[0]).containsExactly(new double[] {1, 1}, within(1e-12));
        assertThat(view.values()[1]).containsExactly(new double[] {0, Math.sqrt(2)}, within(1e-12));
    }
}
