package org.curvecast.engine.totals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinTraceTest {
    private static final List<String> PARTS = List.of("a/1", "a/2", "b/1", "b/2", "c/1");
    private static final RealMatrix SUMS = MatrixUtils.createRealMatrix(new double[][] {
        {1, 0, 0, 0, 0},
        {0, 1, 0, 0, 0},
        {0, 0, 1, 0, 0},
        {0, 0, 0, 1, 0},
        {0, 0, 0, 0, 1},
        {1, 1, 0, 0, 0},
        {0, 0, 1, 1, 0},
        {1, 1, 1, 1, 1}
    });
    private static final int SERIES = 8;
    private static final int CURVES = 20;

    @ParameterizedTest
    @CsvSource({"1, 0.6", "3, 0.4", "3, 2"})
    void equalsTheFormulaWithTheWholeCovariance(int points, double together) {
        Random random = new Random(1);
        double[][] common = draw(random, CURVES, points);
        double[][][] errors = new double[SERIES][][];
        double[][] base = draw(random, SERIES, points);
        Hierarchy hierarchy = new Hierarchy(PARTS, name -> List.of(name.charAt(0) + "/total", "total"));
        MinTrace sums = new MinTrace(hierarchy);
        AgedErrors[] aged = new AgedErrors[SERIES];
        for (int i = 0; i < SERIES; i++) {
            errors[i] = MatrixUtils.createRealMatrix(draw(random, CURVES, points))
                    .add(MatrixUtils.createRealMatrix(common).scalarMultiply(together))
                    .scalarMultiply(1.0 + i)
                    .getData();
            Map<Integer, double[]> byAge = new HashMap<>();
            for (double[] error : errors[i]) {
                byAge.put(byAge.size(), error);
            }
            aged[i] = new AgedErrors(byAge);
            sums.add(i, base[i], aged[i], true);
        }

        MinTrace.Correction correction = sums.solve();

        // Equation 8 of Wickramasuriya, Athanasopoulos and Hyndman (2019): (S' W^-1 S)^-1 S' W^-1 y.
        RealMatrix weighted = SUMS.transpose().multiply(MatrixUtils.inverse(shrunk(errors)));
        RealMatrix expected = MatrixUtils.inverse(weighted.multiply(SUMS))
                .multiply(weighted)
                .multiply(MatrixUtils.createRealMatrix(base));
        assertThat(hierarchy.totals()).containsExactly("a/total", "b/total", "total");
        for (int part = 0; part < PARTS.size(); part++) {
            double[] shift = correction.shift(hierarchy.above(part), aged[part], points);
            for (int j = 0; j < points; j++) {
                assertThat(base[part][j] + shift[j]).isCloseTo(expected.getEntry(part, j), within(1e-10));
            }
        }
    }

    private static double[][] draw(Random random, int rows, int points) {
        double[][] values = new double[rows][points];
        for (double[] row : values) {
            Arrays.setAll(row, j -> random.nextGaussian());
        }
        return values;
    }

    /** For one point a curve, and but for the least λ of 0.3, this follows shrink.estim of the R package hts. */
    private static RealMatrix shrunk(double[][][] errors) {
        double[][][] products = new double[SERIES][SERIES][CURVES];
        RealMatrix sample = MatrixUtils.createRealMatrix(SERIES, SERIES);
        for (int a = 0; a < SERIES; a++) {
            for (int b = 0; b < SERIES; b++) {
                for (int t = 0; t < CURVES; t++) {
                    products[a][b][t] = MatrixUtils.createRealVector(errors[a][t])
                                    .dotProduct(MatrixUtils.createRealVector(errors[b][t]))
                            / errors[a][t].length;
                    sample.addToEntry(a, b, products[a][b][t] / CURVES);
                }
            }
        }
        double variances = 0;
        double squares = 0;
        for (int a = 0; a < SERIES; a++) {
            for (int b = 0; b < a; b++) {
                double scale = sample.getEntry(a, a) * sample.getEntry(b, b);
                for (double product : products[a][b]) {
                    variances += Math.pow(product - sample.getEntry(a, b), 2) / scale / (CURVES * (CURVES - 1));
                }
                squares += Math.pow(sample.getEntry(a, b), 2) / scale;
            }
        }
        assertThat(variances / squares).isLessThan(1);
        RealMatrix shrunk = sample.scalarMultiply(1 - Math.max(0.3, variances / squares));
        for (int a = 0; a < SERIES; a++) {
            shrunk.setEntry(a, a, sample.getEntry(a, a));
        }
        return shrunk;
    }
}
