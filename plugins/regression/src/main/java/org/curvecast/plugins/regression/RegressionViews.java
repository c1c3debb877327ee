package org.curvecast.plugins.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.api.View;
import org.curvecast.numerics.Vectors;
import org.curvecast.plugins.regression.common.ValueScaler;

/** Builds the report's views of a fitted {@code ridge} or {@code kernel}. */
final class RegressionViews {
    private static final int MOST_ANALOGUES = 5;

    private RegressionViews() {}

    static View shares(RidgeEnsemble ensemble) {
        return View.bars(
                        "Weights of the regressions",
                        ensemble.members().stream()
                                .map(member -> member.variant().label())
                                .toList(),
                        ensemble.shares().stream().mapToDouble(share -> share).toArray())
                .withCaption(
                        "Each regression's share of the forecast. It starts from the mean curve, the latest level or"
                                + " the season's typical curve; log ones use logarithms where the values allow, and pooled ones"
                                + " share terms between points.")
                .withAxes("Weight", "Regression");
    }

    /** Shows the past curves that make up the forecast of the curve after these. */
    static List<View> analogues(Curves curves, int period, double bandwidth, double carry) {
        int next = curves.size();
        SimilarCurves analogues = new SimilarCurves(curves, ValueScaler.linear(curves.toArray()), period, 0);
        int[] candidates = analogues.candidates(next, next);
        if (candidates.length == 0) {
            return List.of();
        }
        double[] weights = SimilarCurves.weights(analogues.distances(next, candidates, carry), bandwidth);
        double[] shares = Vectors.times(weights, 1 / Arrays.stream(weights).sum());
        return List.of(heaviest(curves, candidates, shares), byAge(next, candidates, shares));
    }

    private static View heaviest(Curves curves, int[] candidates, double[] shares) {
        List<Integer> shown = IntStream.range(0, shares.length)
                .filter(c -> shares[c] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(c -> -shares[c]))
                .limit(MOST_ANALOGUES)
                .toList();
        List<String> names = shown.stream()
                .map(c -> String.format(Locale.ROOT, "%s (%.1f%%)", name(curves, candidates[c]), 100 * shares[c]))
                .toList();
        double[][] lines = shown.stream().map(c -> curves.curve(candidates[c])).toArray(double[][]::new);
        return View.curves("Closest analogues", curves.grid(), names, lines)
                .withCaption("The past curves that weigh most in the next forecast, each with its weight. They followed"
                        + " the curves most like the last one.")
                .withAxes("", "Value");
    }

    private static String name(Curves curves, int t) {
        return curves.timeline().date(t).map(Object::toString).orElse((curves.size() - t) + " back");
    }

    private static View byAge(int next, int[] candidates, double[] shares) {
        double[] places = Arrays.stream(candidates).mapToDouble(t -> t - next).toArray();
        return View.series("Weights of past curves", places, List.of("weight"), new double[][] {shares})
                .withCaption(
                        "Each past curve's share of the next forecast. A few spikes mean that it rests on a few curves.")
                .withAxes("Curves from the forecast", "Weight");
    }
}
