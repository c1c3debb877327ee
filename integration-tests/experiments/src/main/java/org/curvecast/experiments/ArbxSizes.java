package org.curvecast.experiments;

import java.util.List;

/** ARBX's Table 1: the errors against the bound (23) as the sample grows. */
final class ArbxSizes implements Experiment {
    /** The grid of the paper's figures. */
    static final int POINTS = 64;

    private static final List<Integer> SIZES =
            List.of(1500, 2500, 5000, 15_000, 25_000, 50_000, 75_000, 100_000, 130_000);
    /** The percentage of errors above the bound, as printed, by smoothness and size. */
    private static final double[][] PAPER = {
        {11.5, 9.5, 8, 4.5, 3.5, 2.5, 2, 1, 0}, {12, 9, 8.5, 4.5, 2.5, 1.5, 1, 0.5, 0}
    };
    /** Four variables on 50 sines span no more, so nothing is truncated. */
    private static final int ALL = 200;

    @Override
    public String name() {
        return "arbx-sizes";
    }

    @Override
    public List<Table> run(Lab lab) {
        return List.of(table(lab, 1), table(lab, 2));
    }

    private static Table table(Lab lab, int smoothness) {
        List<Integer> sizes = lab.quick() ? SIZES.subList(0, 2) : SIZES;
        ArbxStudy study = new ArbxStudy(lab, smoothness, POINTS, sizes, List.of("log", ALL), lab.repetitions(1, 2));
        Table table = new Table(
                "Besov distance from the true forecast, smoothness " + smoothness,
                "n",
                "k",
                "Paper above bound",
                "Above bound",
                "Bound",
                "Largest error",
                "Mean error",
                "With all components",
                "Forecasting zero");
        for (int i = 0; i < sizes.size(); i++) {
            int n = sizes.get(i);
            ArbxStudy.Errors errors = study.errors(n, "log");
            table.add(
                    n,
                    ArbxBound.components(n),
                    Formatted.percent(PAPER[smoothness - 1][i]),
                    errors.aboveBound(),
                    errors.bound(),
                    errors.largest(),
                    errors.mean(),
                    study.errors(n, ALL).mean(),
                    study.trueNorm());
        }
        return table;
    }
}
