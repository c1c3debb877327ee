package org.curvecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.junit.jupiter.api.Test;

class ViewTest {
    private static final List<String> TWO = List.of("a", "b");

    @Test
    void everyRowNeedsAName() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> View.bars("Weights", TWO, new double[3]))
                .withMessage("'Weights' has 3 rows and 2 names");
        assertThatIllegalArgumentException().isThrownBy(() -> View.curves("C", Grid.even(3), TWO, new double[1][3]));
        assertThatIllegalArgumentException().isThrownBy(() -> View.series("S", new double[3], TWO, new double[1][3]));
        assertThatIllegalArgumentException().isThrownBy(() -> View.matrix("M", TWO, TWO, new double[1][2]));
    }

    @Test
    void everyRowNeedsAValueForEachColumn() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> View.curves("Means", Grid.even(3), TWO, new double[2][4]))
                .withMessage("A row of 'Means' has 4 values, not 3");
        assertThatIllegalArgumentException().isThrownBy(() -> View.series("S", new double[3], TWO, new double[2][2]));
        assertThatIllegalArgumentException().isThrownBy(() -> View.matrix("M", TWO, TWO, new double[2][3]));
        assertThatIllegalArgumentException().isThrownBy(() -> View.operator("O", new double[][] {{1, 2}, {3}}));
    }

    @Test
    void curvesLieFromZeroToOneWhateverTheGridsUnit() {
        assertThat(View.curves("C", Grid.of(10, 15, 30), TWO, new double[2][3]).x())
                .containsExactly(0, 0.25, 1);
    }

    @Test
    void noArrayIsShared() {
        double[] x = {1, 2};
        double[][] values = {{3, 4}};
        View view = View.series("S", x, List.of("a"), values);
        x[0] = 0;
        values[0][0] = 0;
        view.x()[1] = 0;
        view.values()[0][1] = 0;

        assertThat(view.x()).containsExactly(1, 2);
        assertThat(view.values()[0]).containsExactly(3, 4);
    }

    @Test
    void captionAndAxesKeepEachOtherInEitherOrder() {
        View bare = View.bars("B", TWO, new double[2]);
        for (View view : List.of(
                bare.withCaption("c").withAxes("x", "y"),
                bare.withAxes("x", "y").withCaption("c"))) {
            assertThat(List.of(view.caption(), view.xLabel(), view.yLabel())).containsExactly("c", "x", "y");
        }
        assertThat(bare.caption()).isEmpty();
    }
}
