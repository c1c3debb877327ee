package org.curvecast.experiments;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.curvecast.api.State;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.Vectors;

/** Draws ARBX's Figures 1 to 6, which show its simulation. */
final class ArbxIllustrations {
    private ArbxIllustrations() {}

    static void draw(Lab lab, ArbxProcess rough, ArbxProcess smooth) {
        lab.draw("arbx-1", () -> curves(lab));
        lab.draw(
                "arbx-2",
                () -> Figure.of(
                        "The covariance kernels of equation (17)",
                        2,
                        KernelPanel.alike(
                                List.of("The curves, with exponent 1.3", "The third covariate, with exponent 1.6"),
                                List.of(kernel(lab, 1.3), kernel(lab, 1.6)))));
        lab.draw("arbx-3", () -> wavelets(lab));
        double[] counts = IntStream.rangeClosed(0, 35).mapToDouble(i -> 5 * i).toArray();
        double[] powers =
                IntStream.rangeClosed(12, 48).mapToDouble(i -> i / 4.0).toArray();
        lab.draw(
                "arbx-4",
                () -> Figure.of(
                        "Assumption A3",
                        bySmoothness(
                                new LinePanel("The norm of the operator beyond k eigenfunctions", "k"),
                                counts,
                                rough,
                                smooth,
                                (process, k) -> process.remainder(k.intValue()))));
        lab.draw(
                "arbx-5",
                () -> Figure.of(
                        "Condition (22)",
                        bySmoothness(
                                new LinePanel("log10 of the ratio that must tend to 0", "log10 of n"),
                                powers,
                                rough,
                                smooth,
                                (process, power) ->
                                        Math.log10(ArbxBound.condition(process.eigenvalues(), Math.pow(10, power))))));
        lab.draw(
                "arbx-6",
                () -> Figure.of(
                        "The steps of the grids",
                        new LinePanel("3^-(2 + j)", "j")
                                .line(
                                        "",
                                        1,
                                        12,
                                        IntStream.rangeClosed(1, 12)
                                                .mapToDouble(j -> Math.pow(3, -2 - j))
                                                .toArray())));
    }

    private static LinePanel bySmoothness(
            LinePanel panel,
            double[] x,
            ArbxProcess rough,
            ArbxProcess smooth,
            ToDoubleBiFunction<ArbxProcess, Double> y) {
        return panel.line(
                        "Smoothness 1",
                        x,
                        Arrays.stream(x).map(at -> y.applyAsDouble(rough, at)).toArray())
                .line(
                        "Smoothness 2",
                        x,
                        Arrays.stream(x).map(at -> y.applyAsDouble(smooth, at)).toArray());
    }

    private static String curves(Lab lab) {
        List<Integer> times = lab.quick() ? List.of(50, 100) : List.of(5000, 25_000, 50_000, 100_000);
        double[][] coefficients = ArbxSimulation.sample(lab, 1, 3, Collections.max(times), 1)
                .truth()
                .matrix("coefficients");
        double[][] sines = sines(lab);
        LinePanel panel = new LinePanel("X_n on 64 points, with smoothness 1", "t");
        times.forEach(n ->
                panel.line("n = " + n, 0, 1, Matrices.multiply(new double[][] {coefficients[n - 1]}, sines)[0]));
        return Figure.of("Simulated ARBX curves", panel);
    }

    private static double[][] sines(Lab lab) {
        return ArbxSimulation.sample(lab, 1, ArbxSimulation.POINTS, 1, 1)
                .truth()
                .matrix("basis");
    }

    private static double[][] kernel(Lab lab, double exponent) {
        double[][] sines = sines(lab);
        Arrays.setAll(sines, j -> Vectors.times(sines[j], Math.pow(2 + j, -exponent / 2)));
        return Matrices.gram(sines);
    }

    /** The source gives the wavelet coefficients of each sine, and the same numbers expand each wavelet in sines. */
    private static String wavelets(Lab lab) {
        State truth = lab.sample("arbx-besov", Map.of("points", 512, "dimension", 200, "curves", 1, "covariates", 0), 1)
                .truth();
        double[][] wavelets = Matrices.crossProduct(truth.matrix("basis-wavelets"), truth.matrix("basis"));
        return Figure.of(
                "Periodic Daubechies wavelets of order 10",
                new LinePanel("At the coarsest level, 2", "t")
                        .line("Father", 0, 1, wavelets[2])
                        .line("Mother", 0, 1, wavelets[6]),
                new LinePanel("The mother at level 4", "t").line("", 0, 1, wavelets[24]));
    }
}
