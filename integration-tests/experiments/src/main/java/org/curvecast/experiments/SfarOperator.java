package org.curvecast.experiments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.Sample;
import org.curvecast.api.State;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.Vectors;
import org.curvecast.registry.Kind;

/**
 * Zamani and others' Table 1 and Figures 1 and 2: how far three estimates of a seasonal operator lie from the truth.
 *
 * <p>As in the authors' package Rsfar, a series starts from zero, and its noise has a variance of 0.5 where the paper
 * prints 0.05. The same noise serves every norm and every length.
 */
final class SfarOperator implements Experiment {
    /** The names of the paper's three estimators in the descriptors. */
    static final List<String> METHODS = List.of("moments", "least-squares", "predictive-factors");

    static final String MISALIGNED = "Misaligned";
    static final String PRINTED_VARIANCE = "With variance 0.05";
    static final String AUTO = "With alpha: auto";

    private static final int PERIOD = 5;
    private static final int POINTS = 50;
    private static final int MOST_COMPONENTS = 4;
    private static final List<Double> NORMS = List.of(0.1, 0.5, 0.9);
    private static final List<Integer> SIZES = List.of(50, 100, 150, 200);

    /** The variance of the noise in Rsfar's example, 200 steps of standard deviation 0.05, over the printed one. */
    private static final double VARIANCE_FACTOR = 10;

    /** The printed errors: a row for each n and k, and a column for each norm and method. */
    private static final double[][] PAPER = {
        {0.1750, 0.1645, 0.0951, 0.2403, 0.2838, 0.3716, 0.1986, 0.2323, 0.5096},
        {0.5484, 0.5189, 0.0959, 0.4931, 0.7000, 0.3720, 0.4387, 1.0381, 0.5099},
        {1.0239, 0.9657, 0.0961, 0.9988, 1.1478, 0.3721, 1.0435, 1.7282, 0.5099},
        {1.5573, 1.4934, 0.0962, 1.5340, 1.6513, 0.3721, 1.6382, 2.4725, 0.5099},
        {0.1222, 0.1183, 0.0861, 0.2050, 0.2579, 0.3539, 0.1387, 0.1709, 0.4134},
        {0.3662, 0.3598, 0.0866, 0.3325, 0.6087, 0.3541, 0.2743, 0.9728, 0.4136},
        {0.6830, 0.6798, 0.0868, 0.6661, 0.8723, 0.3541, 0.6694, 1.3925, 0.4136},
        {1.0645, 1.0243, 0.0868, 1.0245, 1.1973, 0.3542, 1.0193, 1.9377, 0.4136},
        {0.1033, 0.1027, 0.0825, 0.1946, 0.2505, 0.3460, 0.1205, 0.1517, 0.3735},
        {0.2903, 0.2900, 0.0830, 0.2666, 0.5704, 0.3462, 0.2149, 0.9478, 0.3737},
        {0.5533, 0.5449, 0.0831, 0.5387, 0.7601, 0.3462, 0.5272, 1.2493, 0.3736},
        {0.8560, 0.8237, 0.0831, 0.8256, 1.0040, 0.3462, 0.8106, 1.6683, 0.3736},
        {0.0917, 0.0935, 0.0798, 0.1879, 0.2457, 0.3393, 0.1114, 0.1419, 0.3496},
        {0.2490, 0.2610, 0.0803, 0.2285, 0.5568, 0.3394, 0.1818, 0.9411, 0.3497},
        {0.4790, 0.4745, 0.0804, 0.4684, 0.7047, 0.3394, 0.4542, 1.1896, 0.3497},
        {0.7438, 0.7127, 0.0804, 0.7199, 0.9042, 0.3394, 0.7040, 1.5134, 0.3497}
    };

    /** One of our estimates, and the method of the paper that it is compared with. */
    private record Reading(String name, int method) {}

    private static final List<String> PRINTED = List.of("Paper's MME", "Paper's ULSE", "Paper's KOE");
    private static final List<Reading> READINGS = List.of(
            new Reading(METHODS.get(0), 0),
            new Reading(METHODS.get(1), 1),
            new Reading(MISALIGNED, 1),
            new Reading(METHODS.get(2), 2),
            new Reading(PRINTED_VARIANCE, 2),
            new Reading(AUTO, 2));

    private record Cell(double norm, int n, int k, String reading) {}

    @Override
    public String name() {
        return "sfar-operator";
    }

    @Override
    public List<Table> run(Lab lab) {
        int repetitions = lab.repetitions(20, 1000);
        List<Integer> sizes = lab.quick() ? List.of(200) : SIZES;
        int most = lab.quick() ? 2 : MOST_COMPONENTS;
        Map<Cell, Tally> squares = new HashMap<>();
        for (double norm : NORMS) {
            double[][] truth = sample(lab, norm, 1).truth().matrix("kernel");
            for (int seed = 1; seed <= repetitions; seed++) {
                Curves curves = simulate(lab, truth, seed);
                for (int n : sizes) {
                    estimates(lab, curves.first(n), most).forEach((reading, kernels) -> {
                        for (int k = 1; k <= most; k++) {
                            squares.computeIfAbsent(new Cell(norm, n, k, reading), cell -> new Tally())
                                    .add(squaredDistance(kernels.get(k - 1), truth));
                        }
                    });
                }
            }
        }
        draw(lab);
        return List.of(errors(squares, sizes, most, repetitions), agreement(squares));
    }

    private static Table errors(Map<Cell, Tally> squares, List<Integer> sizes, int most, int repetitions) {
        List<String> columns = new ArrayList<>(List.of("Norm", "n", "k"));
        for (Reading reading : READINGS) {
            columns.addAll(
                    METHODS.contains(reading.name())
                            ? List.of(PRINTED.get(reading.method()), reading.name())
                            : List.of(reading.name()));
        }
        Table table = new Table(
                "Root mean square Hilbert-Schmidt error of the operator, over " + repetitions + " simulations",
                columns.toArray(String[]::new));
        for (double norm : NORMS) {
            for (int n : sizes) {
                for (int k = 1; k <= most; k++) {
                    List<Object> cells = new ArrayList<>(List.of(String.valueOf(norm), n, k));
                    for (Reading reading : READINGS) {
                        Cell cell = new Cell(norm, n, k, reading.name());
                        if (METHODS.contains(reading.name())) {
                            cells.add(printed(cell, reading));
                        }
                        cells.add(Math.sqrt(
                                Objects.requireNonNull(squares.get(cell)).mean()));
                    }
                    table.add(cells.toArray());
                }
            }
        }
        return table;
    }

    /** The paper's figure is a mean of as many simulations, so the gap has √2 times our standard error. */
    private static Table agreement(Map<Cell, Tally> squares) {
        Table table = new Table(
                "Agreement with the paper",
                "Estimate",
                "Cells",
                "Within 3 standard errors",
                "Median gap",
                "Largest gap",
                "Largest standard error");
        for (Reading reading : READINGS.subList(0, READINGS.size() - 1)) {
            List<Double> gaps = new ArrayList<>();
            int within = 0;
            double largestError = 0;
            for (Map.Entry<Cell, Tally> entry : squares.entrySet()) {
                if (entry.getKey().reading().equals(reading.name())) {
                    double gap = Math.abs(Math.sqrt(entry.getValue().mean()) / printed(entry.getKey(), reading) - 1);
                    double error = entry.getValue().standardError()
                            / (2 * entry.getValue().mean());
                    gaps.add(100 * gap);
                    within += gap <= 3 * Math.sqrt(2) * error ? 1 : 0;
                    largestError = Math.max(largestError, 100 * error);
                }
            }
            Collections.sort(gaps);
            table.add(
                    reading.name(),
                    gaps.size(),
                    within,
                    Formatted.percent(gaps.get(gaps.size() / 2)),
                    Formatted.percent(Collections.max(gaps)),
                    Formatted.percent(largestError));
        }
        return table;
    }

    private static double printed(Cell cell, Reading reading) {
        return PAPER[SIZES.indexOf(cell.n()) * MOST_COMPONENTS + cell.k() - 1][
                NORMS.indexOf(cell.norm()) * METHODS.size() + reading.method()];
    }

    private static void draw(Lab lab) {
        double[][] truth = sample(lab, 0.9, 1).truth().matrix("kernel");
        Map<String, List<double[][]>> fits = estimates(lab, simulate(lab, truth, 1), 3);
        List<double[][]> byMethod = Stream.concat(
                        Stream.<double[][]>of(truth),
                        METHODS.stream()
                                .map(method ->
                                        Objects.requireNonNull(fits.get(method)).get(0)))
                .toList();
        lab.draw(
                "sfar-1",
                () -> Figure.of(
                        "The kernel and its estimates from 200 curves, with norm 0.9 and k = 1",
                        4,
                        KernelPanel.alike(
                                Stream.concat(Stream.of("True"), METHODS.stream())
                                        .toList(),
                                byMethod)));
        lab.draw(
                "sfar-2",
                () -> Figure.of(
                        "The estimate by moments, with more components",
                        4,
                        KernelPanel.alike(
                                List.of("True", "k = 1", "k = 2", "k = 3"),
                                Stream.concat(
                                                Stream.<double[][]>of(truth),
                                                Objects.requireNonNull(fits.get("moments")).stream())
                                        .toList())));
    }

    private static Sample sample(Lab lab, double norm, int seed) {
        return lab.sample(
                "sfar-parabolic", Map.of("norm", norm, "points", POINTS, "curves", 200, "period", PERIOD), seed);
    }

    /** With a norm of 0, the source gives its noise. */
    private static Curves simulate(Lab lab, double[][] kernel, int seed) {
        double[][] curves = sample(lab, 0, seed).curves().toArray();
        for (int t = 0; t < curves.length; t++) {
            curves[t] = Vectors.times(curves[t], Math.sqrt(VARIANCE_FACTOR));
            if (t >= PERIOD) {
                Vectors.add(curves[t], 1.0 / POINTS, Matrices.multiply(new double[][] {curves[t - PERIOD]}, kernel)[0]);
            }
        }
        return Curves.of(curves);
    }

    /** Returns each reading's kernels for k from 1 up. */
    private static Map<String, List<double[][]>> estimates(Lab lab, Curves curves, int most) {
        double[][] rows = curves.toArray();
        double variance = Arrays.stream(rows)
                        .mapToDouble(row -> Vectors.dot(row, row))
                        .average()
                        .orElseThrow()
                / POINTS;
        // The paper's penalty is absolute, and that of sfar is a share of the variance.
        double alpha = Math.pow(rows.length, -1.0 / 6) / variance;
        Map<String, Map<String, Object>> settings = new LinkedHashMap<>();
        settings.put(METHODS.get(0), Map.of("method", METHODS.get(0)));
        settings.put(METHODS.get(1), Map.of("method", METHODS.get(1)));
        settings.put(METHODS.get(2), Map.of("method", METHODS.get(2), "alpha", alpha));
        settings.put(PRINTED_VARIANCE, Map.of("method", METHODS.get(2), "alpha", alpha * VARIANCE_FACTOR));
        settings.put(AUTO, Map.of("method", METHODS.get(2)));
        Estimator sfar = lab.registry().get(Kind.ESTIMATOR, "sfar");
        List<FitRequest> requests = new ArrayList<>();
        for (Map<String, Object> setting : settings.values()) {
            for (int k = 1; k <= most; k++) {
                Map<String, Object> options = new HashMap<>(setting);
                options.putAll(Map.of("period", PERIOD, "center", false, "components", k));
                requests.add(FitRequest.of(curves, Options.of(sfar, options)));
            }
        }
        List<double[][]> kernels =
                sfar.fitAll(requests).stream().map(SfarOperator::kernel).toList();
        Map<String, List<double[][]>> estimates = new HashMap<>();
        for (String reading : settings.keySet()) {
            estimates.put(reading, kernels.subList(estimates.size() * most, (estimates.size() + 1) * most));
        }
        RsfarEstimates slips = new RsfarEstimates(rows, PERIOD, most);
        estimates.put(
                MISALIGNED,
                IntStream.rangeClosed(1, most)
                        .mapToObj(k -> asKernel(slips.misalignedLeastSquares(k)))
                        .toList());
        return estimates;
    }

    /** Reads the kernel from the state, since the view that holds it would decompose the curves again. The grid must be even. */
    static double[][] kernel(Predictor fit) {
        State operator = fit.state().states("operators").get(0);
        return operator.matrix("inputs").length == 0
                ? new double[POINTS][POINTS]
                : asKernel(Matrices.crossProduct(operator.matrix("outputs"), operator.matrix("inputs")));
    }

    private static double[][] asKernel(double[][] operator) {
        return Arrays.stream(operator)
                .map(row -> Vectors.times(row, operator.length))
                .toArray(double[][]::new);
    }

    /** On an even grid the integral over the unit square is a mean. */
    private static double squaredDistance(double[][] kernel, double[][] truth) {
        return IntStream.range(0, POINTS)
                        .mapToDouble(i -> Vectors.squaredDistance(kernel[i], truth[i]))
                        .sum()
                / (POINTS * POINTS);
    }
}
