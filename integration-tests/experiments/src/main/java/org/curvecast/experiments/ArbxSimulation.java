package org.curvecast.experiments;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.curvecast.api.Sample;

/**
 * ARBX's Tables 1 and 2: the errors against the bound (23), as the sample grows and on ever finer grids. One sample serves
 * every size and every grid.
 */
final class ArbxSimulation implements Experiment {
    /** The grid of the paper's figures, which we take for Table 1. */
    static final int POINTS = 64;

    private static final List<Integer> SIZES =
            List.of(1500, 2500, 5000, 15_000, 25_000, 50_000, 75_000, 100_000, 130_000);
    private static final List<Integer> GRIDS = List.of(28, 82, 244, 730, 2188, 6562, 19_684);
    private static final List<Integer> GRID_SIZES = List.of(5000, 15_000, 30_000);

    /** The percentage of errors above the bound, as printed, by smoothness and size. */
    private static final double[][] TABLE_1 = {
        {11.5, 9.5, 8, 4.5, 3.5, 2.5, 2, 1, 0}, {12, 9, 8.5, 4.5, 2.5, 1.5, 1, 0.5, 0}
    };

    /** The same by smoothness, grid and size. */
    private static final double[][][] TABLE_2 = {
        {{12, 10, 7.5}, {9, 5.5, 4}, {7, 4, 3.5}, {5.5, 3.5, 2}, {2.5, 1.5, 1}, {1.5, 0.5, 0.5}, {1, 0.5, 0}},
        {{13.5, 10.5, 6.5}, {9.5, 6, 4}, {7.5, 4, 3}, {4.5, 2.5, 2}, {1.5, 1, 1}, {1, 0.5, 0}, {0.5, 0, 0}}
    };

    /** Only one sample in so many goes on beyond the sizes of Table 2. Each fit makes as many forecasts. */
    private static final int FORECASTS = 10;

    /** The bound's M is the largest norm among so many curves. More would only raise it. */
    private static final int CURVES_FOR_M = 1000;

    private record Cell(int points, int n) {}

    @Override
    public String name() {
        return "arbx-simulation";
    }

    @Override
    public List<Table> run(Lab lab) {
        Table sizes = new Table(
                "Besov distance from the true forecast, on 64 points",
                "Smoothness",
                "n",
                "k",
                "Paper above bound",
                "Above bound",
                "Bound",
                "Largest error",
                "Mean error",
                "Standard error",
                "With all components",
                "Forecasting zero");
        Table readings = new Table(
                "The share above the bound under other readings, with smoothness 1",
                "n",
                "Paper above bound",
                "All four variables",
                "M of one curve",
                "Observed curve",
                "Observed curve, M of one curve",
                "The same for the true operator");
        Table grids = new Table(
                "Besov distance from the true forecast, by grid",
                "Smoothness",
                "Points",
                "n",
                "Paper above bound",
                "Above bound",
                "Bound",
                "Largest error",
                "Mean error",
                "Standard error");
        for (int smoothness = 1; smoothness <= 2; smoothness++) {
            for (Map.Entry<Cell, ArbxErrors> entry : measure(lab, smoothness).entrySet()) {
                int n = entry.getKey().n();
                int points = entry.getKey().points();
                ArbxErrors errors = entry.getValue();
                Formatted standardError = new Formatted("%.4f", errors.bySample.standardError());
                if (points != POINTS) {
                    grids.add(
                            smoothness,
                            points,
                            n,
                            Formatted.percent(TABLE_2[smoothness - 1][GRIDS.indexOf(points)][GRID_SIZES.indexOf(n)]),
                            ArbxErrors.percent(errors.above),
                            errors.bound.mean(),
                            errors.largest(),
                            errors.bySample.mean(),
                            standardError);
                    continue;
                }
                Formatted printed = Formatted.percent(TABLE_1[smoothness - 1][SIZES.indexOf(n)]);
                sizes.add(
                        smoothness,
                        n,
                        ArbxBound.components(n),
                        printed,
                        ArbxErrors.percent(errors.above),
                        errors.bound.mean(),
                        errors.largest(),
                        errors.bySample.mean(),
                        standardError,
                        errors.untruncated.mean(),
                        errors.zero.mean());
                if (smoothness == 1) {
                    readings.add(
                            n,
                            printed,
                            ArbxErrors.percent(errors.stackAbove),
                            ArbxErrors.percent(errors.aboveOneCurve),
                            ArbxErrors.percent(errors.observedAbove),
                            ArbxErrors.percent(errors.observedAboveOneCurve),
                            ArbxErrors.percent(errors.noiseAboveOneCurve));
                }
            }
        }
        return List.of(sizes, readings, grids);
    }

    static Sample sample(Lab lab, int smoothness, int points, int curves, long seed) {
        return lab.sample("arbx-besov", Map.of("smoothness", smoothness, "points", points, "curves", curves), seed);
    }

    static ArbxProcess process(Lab lab, int smoothness, int points) {
        return new ArbxProcess(sample(lab, smoothness, points, 1, 1).truth());
    }

    private static Map<Cell, ArbxErrors> measure(Lab lab, int smoothness) {
        Map<Cell, ArbxErrors> cells = new LinkedHashMap<>();
        (lab.quick() ? SIZES.subList(0, 3) : SIZES).forEach(n -> cells.put(new Cell(POINTS, n), new ArbxErrors()));
        for (int points : lab.quick() ? GRIDS.subList(0, 2) : GRIDS) {
            (lab.quick() ? GRID_SIZES.subList(0, 1) : GRID_SIZES)
                    .forEach(n -> cells.put(new Cell(points, n), new ArbxErrors()));
        }
        Map<Integer, ArbxProcess> processes = new HashMap<>();
        cells.keySet()
                .forEach(cell -> processes.computeIfAbsent(cell.points(), points -> process(lab, smoothness, points)));
        for (int seed = 1; seed <= lab.repetitions(2, 200); seed++) {
            int longest = Collections.max(seed % FORECASTS == 1 ? SIZES : GRID_SIZES);
            List<Cell> wanted = cells.keySet().stream()
                    .filter(cell -> cell.n() <= longest)
                    .sorted(Comparator.comparingInt(Cell::n))
                    .toList();
            // Only the coefficients are used, so the sample has the smallest grid.
            ArbxMoments moments = new ArbxMoments(sample(
                            lab, smoothness, 3, wanted.get(wanted.size() - 1).n() + FORECASTS + 1, seed)
                    .truth());
            double[][] firstRows =
                    IntStream.range(0, CURVES_FOR_M).mapToObj(moments::row).toArray(double[][]::new);
            Map<Integer, Double> largest = new HashMap<>();
            for (Cell cell : wanted) {
                ArbxProcess process = Objects.requireNonNull(processes.get(cell.points()));
                moments.extendTo(cell.n());
                Objects.requireNonNull(cells.get(cell))
                        .add(
                                moments,
                                process,
                                cell.n(),
                                FORECASTS,
                                largest.computeIfAbsent(cell.points(), points -> process.largestNorm(firstRows)),
                                cell.points() == POINTS);
            }
        }
        return cells;
    }
}
