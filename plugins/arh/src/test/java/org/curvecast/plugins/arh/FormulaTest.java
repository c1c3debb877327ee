package org.curvecast.plugins.arh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.curvecast.api.Curves;
import org.curvecast.api.Grid;
import org.curvecast.api.Predictor;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.LeastSquares;
import org.curvecast.numerics.Matrices;
import org.junit.jupiter.api.Test;

/** Compares with the formulas, written out plainly on the grid. */
class FormulaTest {
    private static double[] mean(Curves curves) {
        double[] mean = new double[curves.grid().size()];
        Arrays.setAll(
                mean,
                j -> IntStream.range(0, curves.size())
                        .filter(t -> !curves.isMissing(t))
                        .mapToDouble(t -> curves.value(t, j))
                        .average()
                        .orElseThrow());
        return mean;
    }

    private static double[][] centred(Curves curves) {
        double[] mean = mean(curves);
        double[][] z = curves.toArray();
        for (double[] row : z) {
            Arrays.setAll(row, j -> row[j] - mean[j]);
        }
        return z;
    }

    /** Returns C_h as the matrix that acts on grid values. */
    private static double[][] operator(Curves curves, int h) {
        double[][] z = centred(curves);
        double[] weights = curves.grid().weights();
        int[] pairs = IntStream.range(h, z.length)
                .filter(t -> !curves.isMissing(t) && !curves.isMissing(t - h))
                .toArray();
        double[][] c = new double[weights.length][weights.length];
        for (int t : pairs) {
            for (int i = 0; i < c.length; i++) {
                for (int j = 0; j < c.length; j++) {
                    c[i][j] += z[t][i] * z[t - h][j] * weights[j] / pairs.length;
                }
            }
        }
        return c;
    }

    @Property(tries = 25, seed = "1")
    void ridgeFollowsItsFormulaWithGapsOnAnUnevenGrid(
            @ForAll @IntRange(min = 8, max = 40) int n, @ForAll @IntRange(min = 2, max = 25) int points) {
        Grid grid = Grid.of(IntStream.range(0, points).mapToDouble(j -> j * j).toArray());
        Curves curves = Curves.of(
                        grid, Timeline.numbered(1), Cases.curves(n, points, n).toArray())
                .withMissing(t -> t == 0 || t == 4);
        double[][] penalised = operator(curves, 0);
        double trace =
                IntStream.range(0, points).mapToDouble(j -> penalised[j][j]).sum();
        for (int j = 0; j < points; j++) {
            penalised[j][j] += 0.05 * trace;
        }
        double[][] last = Matrices.transpose(new double[][] {centred(curves)[n - 1]});
        double[][] change = Matrices.multiply(operator(curves, 1), LeastSquares.solve(penalised, last));
        double[] expected = mean(curves);
        Arrays.setAll(expected, j -> expected[j] + change[j][0]);
        Cases.assertClose(Cases.next(curves, Map.of("method", "ridge", "alpha", 0.05)), expected, 1e-9);
    }

    @Test
    void orderTwoWithAllComponentsIsLeastSquaresOnTheGrid() {
        Curves curves = Cases.curves(60, 4, 1).withMissing(t -> t == 20);
        double[][] z = centred(curves);
        int[] times = IntStream.range(2, 60).filter(t -> t < 20 || t > 22).toArray();
        double[][] coefficients = LeastSquares.solve(
                Arrays.stream(times)
                        .mapToObj(t -> Matrices.join(z[t - 1], z[t - 2]))
                        .toArray(double[][]::new),
                Arrays.stream(times).mapToObj(t -> z[t]).toArray(double[][]::new));
        double[] first = Matrices.multiply(new double[][] {Matrices.join(z[59], z[58])}, coefficients)[0];
        double[] second = Matrices.multiply(new double[][] {Matrices.join(first, z[59])}, coefficients)[0];
        double[] mean = mean(curves);
        double[] expected = Matrices.join(first, second);
        Arrays.setAll(expected, j -> expected[j] + mean[j % 4]);
        Predictor predictor = Cases.fit(curves, Map.of("order", 2, "components", 4));
        Cases.assertClose(Matrices.join(Cases.forecast(predictor, curves, 2)), expected, 1e-9);
    }

    @Property(tries = 20, seed = "2")
    void validationChoosesWhatSeparateFitsFindBest(
            @ForAll @IntRange(max = 1000) int seed, @ForAll @IntRange(min = 1, max = 2) int order) {
        Curves curves = Cases.curves(80, 8, seed);
        int best = IntStream.rangeClosed(1, 8)
                .boxed()
                .min(Comparator.comparingDouble(k ->
                        Cases.rmse(Cases.fit(curves.first(64), Map.of("components", k, "order", order)), curves, 64)))
                .orElseThrow();
        Predictor chosen = Cases.fit(curves, Map.of("order", order));
        Cases.assertSameForecasts(chosen, Cases.fit(curves, Map.of("order", order, "components", best)), curves, 1e-9);
    }

    @Test
    void ffpeFindsTheDimensionOfTheProcess() {
        assertThat(Cases.fit(Cases.curves(150, 30, 1), Map.of("components", "ffpe"))
                        .chosen())
                .containsEntry("components", 3);
    }

    @Test
    void errorIsWithinTwoPercentOfTheTrueOperatorsError() {
        Cases.Simulation simulation = Cases.simulate(2000, 24, 7);
        Curves curves = simulation.curves();
        double ideal = Cases.rmse(simulation.ideal()::curve, curves, 1000);
        for (Map<String, ?> options : List.<Map<String, ?>>of(
                Map.of(),
                Map.of("components", "ffpe"),
                Map.of("method", "ridge"),
                Map.of("order", 2, "components", 3))) {
            assertThat(Cases.rmse(Cases.fit(curves.first(1000), options), curves, 1000) / ideal)
                    .as("%s", options)
                    .isBetween(0.99, 1.02);
        }
    }
}
