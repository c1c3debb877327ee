package org.curvecast.engine.totals;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.jspecify.annotations.Nullable;

/**
 * Reconciles the forecasts of one curve by minimum trace (Wickramasuriya, Athanasopoulos and Hyndman, 2019).
 *
 * <p>With C y = 0 saying that each total is the sum of its parts, the forecasts move by -W C'(C W C')^-1 C y. W has each
 * series' mean squared error on its diagonal, and (1 - λ) E'E / n off it, where E holds the n latest errors of each series,
 * pooled over the points. C W C' needs only sums over the parts of each total, so W is never formed. For K totals and m
 * earlier errors of T points, solving costs O(K² m T + K³), and moving a part O(K m T).
 */
final class MinTrace {
    /**
     * The estimate of λ takes the days as independent and the correlations as fixed. They are neither, so it comes out too
     * low: near 0.03 on the zones of New England, where four models all did better with more.
     */
    private static final double LEAST_SHRINKAGE = 0.3;

    /** One total's row of C: its own forecast and errors, less those of its parts. */
    private static final class Constraint {
        private final double[] gap;
        private final double[][] errors = new double[AgedErrors.AGES][0];
        private int parts;
        private double partVariances;
        private double partSquares;
        private @Nullable AgedErrors own;

        Constraint(int points) {
            gap = new double[points];
        }

        void add(double[] forecast, AgedErrors earlier, int sign) {
            Arrays.setAll(gap, j -> gap[j] + sign * forecast[j]);
            earlier.addTo(errors, sign);
        }
    }

    private final Hierarchy hierarchy;
    private final SortedMap<Integer, Constraint> constraints = new TreeMap<>();
    private final List<AgedErrors> sample = new ArrayList<>();
    private final int[] points = new int[AgedErrors.AGES];

    /** The factor (1 - λ) / n of the sums of products. */
    private double weight;

    MinTrace(Hierarchy hierarchy) {
        this.hierarchy = hierarchy;
    }

    /**
     * Takes the forecast of a series, counted as the parts and then the totals.
     *
     * @param sampled whether it is among those from which λ is estimated
     */
    void add(int series, double[] forecast, AgedErrors errors, boolean sampled) {
        int total = series - hierarchy.parts().size();
        for (int holder : total < 0 ? hierarchy.above(series) : List.of(total)) {
            Constraint row = constraints.computeIfAbsent(holder, key -> new Constraint(forecast.length));
            row.add(forecast, errors, total < 0 ? -1 : 1);
            if (total < 0) {
                row.parts++;
                row.partVariances += errors.variance();
                row.partSquares += errors.squares();
            } else {
                row.own = errors;
            }
        }
        Arrays.setAll(points, age -> Math.max(points[age], errors.points(age)));
        if (sampled && errors.squares() > 0) {
            sample.add(errors);
        }
    }

    /** Solves the system, once all series are added. A total that has no errors, or lacks a part, corrects nothing. */
    Correction solve() {
        constraints.entrySet().removeIf(entry -> {
            Constraint row = entry.getValue();
            return row.own == null
                    || !(row.own.variance() > 0)
                    || row.parts < hierarchy.members(entry.getKey()).size();
        });
        weight = (1 - shrinkage()) / Math.max(1, Arrays.stream(points).sum());
        sample.clear();
        if (constraints.isEmpty()) {
            return new Correction(new int[0], new double[0][][], new double[0][], weight);
        }
        List<Integer> totals = List.copyOf(constraints.keySet());
        List<Constraint> rows = List.copyOf(constraints.values());
        double[][] system = new double[rows.size()][rows.size()];
        for (int k = 0; k < system.length; k++) {
            Constraint narrow = rows.get(k);
            for (int l = k; l < system.length; l++) {
                double entry = hierarchy.holds(totals.get(l), totals.get(k))
                        ? narrow.partVariances - weight * narrow.partSquares
                        : 0;
                for (int age = 0; age < AgedErrors.AGES; age++) {
                    entry += weight * AgedErrors.dot(narrow.errors[age], rows.get(l).errors[age]);
                }
                system[k][l] = entry;
                system[l][k] = entry;
            }
            system[k][k] += ownShare(Objects.requireNonNull(narrow.own), weight);
        }
        double[][] multipliers = new LUDecomposition(new Array2DRowRealMatrix(system, false), 0)
                .getSolver()
                .solve(new Array2DRowRealMatrix(
                        rows.stream().map(row -> row.gap).toArray(double[][]::new), false))
                .getData();
        return new Correction(
                totals.stream().mapToInt(total -> total).toArray(),
                rows.stream().map(row -> row.errors).toArray(double[][][]::new),
                multipliers,
                weight);
    }

    /** Returns what W has on a series' diagonal beyond its sum of products. */
    private static double ownShare(AgedErrors errors, double weight) {
        return errors.variance() - weight * errors.squares();
    }

    /**
     * Returns λ as Schäfer and Strimmer (2005) do: the variances of the correlations over their squares. The points of a
     * curve err together, so each curve counts as one observation.
     */
    private double shrinkage() {
        int[] ages =
                IntStream.range(0, points.length).filter(age -> points[age] > 0).toArray();
        double variances = 0;
        double squares = 0;
        for (int i = 0; i < sample.size() && ages.length > 1; i++) {
            AgedErrors one = sample.get(i);
            for (AgedErrors other : sample.subList(0, i)) {
                double scale = ages.length / Math.sqrt(one.squares() * other.squares());
                double[] products = Arrays.stream(ages)
                        .mapToDouble(age -> scale * one.dot(other, age))
                        .toArray();
                double correlation = Arrays.stream(products).sum() / ages.length;
                variances += (AgedErrors.dot(products, products) / ages.length - correlation * correlation)
                        / (ages.length - 1);
                squares += correlation * correlation;
            }
        }
        return squares > 0 ? Math.max(LEAST_SHRINKAGE, Math.min(1, variances / squares)) : 1;
    }

    /** The solved system, which is all that a part needs to move. It has the errors and multipliers of each total. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
    record Correction(int[] totals, double[][][] errors, double[][] multipliers, double weight)
            implements Serializable {
        /** Returns how far the forecast of a part under some totals moves at so many points. */
        double[] shift(List<Integer> above, AgedErrors own, int length) {
            double[] shift = new double[length];
            for (int k = 0; k < totals.length; k++) {
                double factor = (above.contains(totals[k]) ? ownShare(own, weight) : 0) - weight * own.dot(errors[k]);
                double[] multiplier = multipliers[k];
                Arrays.setAll(shift, j -> shift[j] + factor * multiplier[j]);
            }
            return shift;
        }
    }
}
