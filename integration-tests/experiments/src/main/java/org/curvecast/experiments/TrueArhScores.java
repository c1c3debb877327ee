package org.curvecast.experiments;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvecast.api.Sample;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.Vectors;

/**
 * Scores the true operator of Carré and Mas's simulation, which no estimate can beat, under each reading of their MARE.
 * A paper's figure comes from one sample, so it is judged by the spread of single samples.
 */
final class TrueArhScores {
    private final Tally stated = new Tally();
    private final Tally leaking = new Tally();
    private final Tally ratioOfSums = new Tally();
    private final Tally median = new Tally();
    private final Tally higherFloor = new Tally();

    TrueArhScores(Lab lab, String operator, int dimension, int samples) {
        for (int seed = 1; seed <= samples; seed++) {
            add(lab.sample(
                    "arh-fourier",
                    Map.of(
                            "operator",
                            operator,
                            "dimension",
                            dimension,
                            "curves",
                            1000,
                            "points",
                            lab.quick() ? 50 : 500),
                    seed));
        }
    }

    static Table table(int samples) {
        return new Table(
                "MARE of the true operator, over " + samples + " samples",
                "Operator",
                "Dimension",
                "Paper's ARH",
                "True operator",
                "Standard deviation",
                "Least",
                "From the target itself",
                "Ratio of sums",
                "Median",
                "Rescaled to [0.1, 1]");
    }

    void addTo(Table table, String operator, int dimension, double printed) {
        table.add(
                operator,
                dimension,
                printed,
                stated.mean(),
                stated.deviation(),
                stated.least(),
                leaking.mean(),
                ratioOfSums.mean(),
                median.mean(),
                higherFloor.mean());
    }

    private void add(Sample sample) {
        double[][] curves = sample.curves().toArray();
        int test = curves.length / 5;
        double[][] before =
                Arrays.copyOfRange(sample.truth().matrix("coefficients"), curves.length - test - 1, curves.length);
        double[][] images = Matrices.multiply(
                Matrices.multiply(before, Matrices.transpose(sample.truth().matrix("operator"))),
                sample.truth().matrix("basis"));
        DoubleSummaryStatistics range =
                Arrays.stream(curves).flatMapToDouble(Arrays::stream).summaryStatistics();
        double[] actual = Matrices.join(Arrays.copyOfRange(curves, curves.length - test, curves.length));
        double[] errors = Vectors.minus(actual, Matrices.join(Arrays.copyOf(images, test)));
        double[] levels = levels(actual, range, 0.01);
        stated.add(Vectors.mean(relative(errors, levels)));
        leaking.add(Vectors.mean(relative(
                Vectors.minus(actual, Matrices.join(Arrays.copyOfRange(images, 1, test + 1))), levels)));
        ratioOfSums.add(Arrays.stream(errors).map(Math::abs).average().orElseThrow() / Vectors.mean(levels));
        median.add(Vectors.median(relative(errors, levels)));
        higherFloor.add(Vectors.mean(relative(errors, levels(actual, range, 0.1))));
    }

    /** Returns the values as rescaled to [floor, 1], but in the data's units, since a relative error needs no others. */
    private static double[] levels(double[] values, DoubleSummaryStatistics range, double floor) {
        return Vectors.plus(values, floor / (1 - floor) * (range.getMax() - range.getMin()) - range.getMin());
    }

    private static double[] relative(double[] errors, double[] levels) {
        return IntStream.range(0, errors.length)
                .mapToDouble(i -> Math.abs(errors[i]) / levels[i])
                .toArray();
    }
}
