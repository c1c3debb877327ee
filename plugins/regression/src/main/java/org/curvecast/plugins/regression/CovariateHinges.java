package org.curvecast.plugins.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.State;
import org.curvecast.numerics.HolidayWeights;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.NormalEquations;
import org.curvecast.numerics.Vectors;
import org.curvecast.plugins.regression.common.ValueScaler;

/**
 * Says how one covariate enters the features: as itself, and as its excess over each of a few knots.
 *
 * @param name the covariate's name
 * @param scale takes its training values to [0, 1]
 * @param knots on that scale; none for an indicator, which has at most two values, or for a minor covariate
 * @param minor whether it only gets a few linear features, as others explain more
 * @param weights how much a list of holidays counts at each place in the period; none for any other covariate
 */
record CovariateHinges(String name, ValueScaler scale, List<Double> knots, boolean minor, List<Double> weights) {
    /** So many covariates that are no indicators get all their features. */
    private static final int MAJOR = 3;

    private static final double[] QUANTILES = {0.3, 0.65, 0.9};
    private static final int SAMPLE = 2000;

    CovariateHinges(String name, ValueScaler scale, List<Double> knots, boolean minor) {
        this(name, scale, knots, minor, List.of());
    }

    /** Returns these with the weights that the training curves give an indicator. */
    CovariateHinges weighted(Curves curves, CovariateFeatures input, int period) {
        return isIndicator()
                ? new CovariateHinges(
                        name, scale, knots, minor, HolidayWeights.of(curves, period, t -> input.mean(t, 1, 1)[0]))
                : this;
    }

    /** Returns how each covariate of some curves enters. */
    static List<CovariateHinges> of(Curves curves, int period) {
        List<CovariateHinges> all = curves.covariates().stream()
                .map(covariate -> of(covariate, curves.size()))
                .toList();
        List<Integer> numeric = IntStream.range(0, all.size())
                .filter(i -> !all.get(i).isIndicator())
                .boxed()
                .toList();
        if (numeric.size() <= MAJOR) {
            return all;
        }
        double[] relevance = new double[all.size()];
        numeric.forEach(i -> relevance[i] =
                all.get(i).relevance(curves, curves.covariates().get(i).curves(), period));
        List<CovariateHinges> screened = new ArrayList<>(all);
        numeric.stream()
                .sorted(Comparator.comparingDouble(i -> -relevance[i]))
                .skip(MAJOR)
                .forEach(i -> screened.set(i, new CovariateHinges(all.get(i).name, all.get(i).scale, List.of(), true)));
        return List.copyOf(screened);
    }

    /** Returns how much of the series' changes over a period those of the hinges explain, on a sample of points. */
    private double relevance(Curves curves, Curves own, int period) {
        ValueScaler units = ValueScaler.linear(new double[][] {curves.curve(0), curves.curve(curves.size() - 1)});
        double[][] x = new double[SAMPLE][];
        double[][] y = new double[SAMPLE][];
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < SAMPLE; i++) {
            int t = random.nextInt(period, curves.size());
            double place = random.nextDouble();
            int j = (int) (place * curves.grid().size());
            int k = (int) (place * own.grid().size());
            x[i] = Arrays.stream(expand(scale.apply(new double[] {own.value(t, k), own.value(t - period, k)})))
                    .mapToDouble(pair -> pair[0] - pair[1])
                    .toArray();
            y[i] = new double[] {(curves.value(t, j) - curves.value(t - period, j)) / units.unit()};
        }
        return NormalEquations.leastSquares(x, y).solve().explained()[0][0];
    }

    private static CovariateHinges of(Covariate covariate, int size) {
        double[][] rows = covariate.curves().first(size).toArray();
        ValueScaler scale = ValueScaler.linear(rows);
        double[] all = scale.apply(Matrices.join(rows));
        if (Arrays.stream(all).allMatch(value -> value == 0 || value == 1)) {
            return new CovariateHinges(covariate.name(), scale, List.of(), false);
        }
        double[] sample = new double[Math.min(SAMPLE, all.length)];
        Arrays.setAll(sample, i -> all[(int) ((long) i * all.length / sample.length)]);
        Arrays.sort(sample);
        List<Double> knots = Arrays.stream(QUANTILES)
                .mapToObj(share -> sample[(int) (share * sample.length)])
                .toList();
        return new CovariateHinges(covariate.name(), scale, knots, false);
    }

    boolean isIndicator() {
        return knots.isEmpty() && !minor;
    }

    /** Returns a scaled curve, followed by its excess over each knot. */
    double[][] expand(double[] scaled) {
        double[][] all = new double[knots.size() + 1][];
        all[0] = scaled;
        for (int k = 1; k < all.length; k++) {
            all[k] = Vectors.plus(scaled, -knots.get(k - 1));
            for (int j = 0; j < scaled.length; j++) {
                all[k][j] = Math.max(0, all[k][j]);
            }
        }
        return all;
    }

    State state() {
        return scale.state()
                .with("name", name)
                .with("minor", minor ? 1 : 0)
                .with("weights", weights.stream().mapToDouble(weight -> weight).toArray())
                .with("knots", knots.stream().mapToDouble(knot -> knot).toArray());
    }

    static CovariateHinges restore(State state) {
        return new CovariateHinges(
                state.text("name"),
                ValueScaler.restore(state),
                Arrays.stream(state.array("knots")).boxed().toList(),
                state.keys().contains("minor") && state.integer("minor") == 1,
                state.keys().contains("weights")
                        ? Arrays.stream(state.array("weights")).boxed().toList()
                        : List.of());
    }
}
