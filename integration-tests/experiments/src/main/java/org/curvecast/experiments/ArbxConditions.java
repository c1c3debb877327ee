package org.curvecast.experiments;

import java.util.List;
import java.util.stream.IntStream;

/** ARBX's Figures 4 and 5: Assumption A3 and condition (22), from the true parameters of the simulator. */
final class ArbxConditions implements Experiment {
    private static final List<Long> SIZES =
            List.of(1500L, 5000L, 25_000L, 130_000L, 1_000_000L, 1_000_000_000L, 1_000_000_000_000L);
    /** Later eigenvalues fall to rounding error, which then decides their eigenfunctions. */
    private static final List<Integer> COMPONENTS = List.of(0, 11, 25, 50, 100, 150, 175);

    @Override
    public String name() {
        return "arbx-conditions";
    }

    @Override
    public List<Table> run(Lab lab) {
        ArbxProcess rough = ArbxSimulation.process(lab, 1, ArbxSimulation.POINTS);
        ArbxProcess smooth = ArbxSimulation.process(lab, 2, ArbxSimulation.POINTS);
        ArbxIllustrations.draw(lab, rough, smooth);
        Table condition = new Table(
                "Condition (22), which must tend to 0, and x in the bound M exp(-x), by smoothness",
                "n",
                "k",
                "Ratio 1",
                "Ratio 2",
                "x 1",
                "x 2",
                "Ratio 1 by (17)",
                "Ratio 2 by (17)");
        for (long n : SIZES) {
            condition.add(
                    n,
                    ArbxBound.components((double) n),
                    Formatted.scientific(ArbxBound.condition(rough.eigenvalues(), (double) n)),
                    Formatted.scientific(ArbxBound.condition(smooth.eigenvalues(), (double) n)),
                    Formatted.scientific(ArbxBound.exponent(rough.eigenvalues(), (double) n)),
                    Formatted.scientific(ArbxBound.exponent(smooth.eigenvalues(), (double) n)),
                    Formatted.scientific(ArbxBound.condition(stated(1), (double) n)),
                    Formatted.scientific(ArbxBound.condition(stated(2), (double) n)));
        }
        Table remainder = new Table(
                "Assumption A3: the norm of the operator beyond k eigenfunctions", "k", "Smoothness 1", "Smoothness 2");
        COMPONENTS.forEach(k -> remainder.add(k, rough.remainder(k), smooth.remainder(k)));
        return List.of(condition, remainder);
    }

    /** Returns the eigenvalues in L2 of the paper's covariance (17), which has rank 1 on each sine. */
    private static double[] stated(int smoothness) {
        return IntStream.rangeClosed(1, 50)
                .mapToDouble(j -> IntStream.rangeClosed(1, 4)
                        .mapToDouble(i -> Math.pow(1 + j, -1.2 - (smoothness == 1 ? i / 10.0 : Math.log10(i + 1))))
                        .sum())
                .toArray();
    }
}
