package org.curvecast.experiments;

import java.util.List;
import java.util.function.UnaryOperator;
import org.curvecast.numerics.Vectors;

/** Tallies the errors of ARBX for one size and one grid, under each reading of the paper's comparison with its bound. */
final class ArbxErrors {
    /** The mean distance from the true operator's forecast. A sample is one replication. */
    final Tally bySample = new Tally();

    final Tally bound = new Tally();
    final Tally untruncated = new Tally();
    final Tally zero = new Tally();
    final Tally above = new Tally();

    /** With the norm taken over the covariates too. */
    final Tally stackAbove = new Tally();

    /** With M taken as the norm of a single curve, not as the largest. */
    final Tally aboveOneCurve = new Tally();

    /** With the error taken from the observed curve, not from the true forecast. */
    final Tally observedAbove = new Tally();

    final Tally observedAboveOneCurve = new Tally();
    final Tally noiseAboveOneCurve = new Tally();

    private double largest;

    /** Fits on the n curves that the moments hold, and forecasts each of the next few from the one before. */
    void add(
            ArbxMoments moments,
            ArbxProcess process,
            int n,
            int forecasts,
            double largestNorm,
            boolean alsoUntruncated) {
        int k = ArbxBound.components(n);
        List<UnaryOperator<double[]>> fits =
                moments.fit(process, alsoUntruncated ? List.of(k, Integer.MAX_VALUE) : List.of(k));
        double factor = Math.exp(-ArbxBound.exponent(process.eigenvalues(), n));
        double limit = factor * largestNorm;
        bound.add(limit);
        double sum = 0;
        for (int i = 0; i < forecasts; i++) {
            double[] row = moments.row(n - 1 + i);
            double[] observed = moments.row(n + i);
            double[] truth = process.forecast(row);
            double[] forecast = fits.get(0).apply(row);
            double error = process.norm(Vectors.minus(forecast, truth));
            double observedError = process.norm(Vectors.minus(forecast, observed));
            double oneCurve = factor * process.norm(moments.row(i));
            sum += error;
            largest = Math.max(largest, error);
            zero.add(process.norm(truth));
            untruncated.add(process.norm(Vectors.minus(fits.get(fits.size() - 1).apply(row), truth)));
            above.add(error > limit ? 1 : 0);
            stackAbove.add(process.stackNorm(Vectors.minus(forecast, truth)) > limit ? 1 : 0);
            aboveOneCurve.add(error > oneCurve ? 1 : 0);
            observedAbove.add(observedError > limit ? 1 : 0);
            observedAboveOneCurve.add(observedError > oneCurve ? 1 : 0);
            noiseAboveOneCurve.add(process.norm(Vectors.minus(truth, observed)) > oneCurve ? 1 : 0);
        }
        bySample.add(sum / forecasts);
    }

    double largest() {
        return largest;
    }

    static Formatted percent(Tally share) {
        return Formatted.percent(100 * share.mean());
    }
}
