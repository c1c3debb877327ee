package org.curvecast.experiments;

import java.util.List;

/** ARBX's Table 2: the errors against the bound (23) on ever finer grids, as far as the heap allows. */
final class ArbxGrids implements Experiment {
    private static final List<Integer> POINTS = List.of(28, 82, 244, 730, 2188, 6562, 19_684);
    private static final List<Integer> SIZES = List.of(5000, 15_000, 30_000);
    /** The percentage of errors above the bound, as printed, by smoothness, grid and size. */
    private static final double[][][] PAPER = {
        {{12, 10, 7.5}, {9, 5.5, 4}, {7, 4, 3.5}, {5.5, 3.5, 2}, {2.5, 1.5, 1}, {1.5, 0.5, 0.5}, {1, 0.5, 0}},
        {{13.5, 10.5, 6.5}, {9.5, 6, 4}, {7.5, 4, 3}, {4.5, 2.5, 2}, {1.5, 1, 1}, {1, 0.5, 0}, {0.5, 0, 0}}
    };

    private static final int VARIABLES = 4;
    /** The source and the fit hold copies, so a sample may take only this share of the heap. */
    private static final double SHARE_OF_HEAP = 1 / 3.0;

    private final long heap;

    /** Takes the size of the heap, in bytes. */
    ArbxGrids(long heap) {
        this.heap = heap;
    }

    @Override
    public String name() {
        return "arbx-grids";
    }

    @Override
    public List<Table> run(Lab lab) {
        return lab.quick() ? List.of(table(lab, 1)) : List.of(table(lab, 1), table(lab, 2));
    }

    private Table table(Lab lab, int smoothness) {
        Table table = new Table(
                "Besov distance from the true forecast, smoothness " + smoothness,
                "Points",
                "n",
                "Paper above bound",
                "Above bound",
                "Bound",
                "Mean error",
                "Forecasting zero");
        List<Integer> sizes = lab.quick() ? SIZES.subList(0, 1) : SIZES;
        for (int grid = 0; grid < (lab.quick() ? 2 : POINTS.size()); grid++) {
            int points = POINTS.get(grid);
            double[] printed = PAPER[smoothness - 1][grid];
            List<Integer> fitting =
                    sizes.stream().filter(n -> heapFor(points, n) <= heap).toList();
            if (!fitting.isEmpty()) {
                ArbxStudy study =
                        new ArbxStudy(lab, smoothness, points, fitting, List.of("log"), lab.repetitions(1, 1));
                for (int i = 0; i < fitting.size(); i++) {
                    ArbxStudy.Errors errors = study.errors(sizes.get(i), "log");
                    table.add(
                            points,
                            sizes.get(i),
                            Formatted.percent(printed[i]),
                            errors.aboveBound(),
                            errors.bound(),
                            errors.mean(),
                            study.trueNorm());
                }
            }
            for (int i = fitting.size(); i < sizes.size(); i++) {
                long gigabytes = (long) Math.ceil(heapFor(points, sizes.get(i)) / (1 << 30));
                table.add(
                        points,
                        sizes.get(i),
                        Formatted.percent(printed[i]),
                        "needs -Xmx" + gigabytes + "g",
                        "",
                        "",
                        "");
            }
        }
        return table;
    }

    private static double heapFor(int points, int n) {
        return (double) n * points * VARIABLES * Double.BYTES / SHARE_OF_HEAP;
    }
}
