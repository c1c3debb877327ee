package org.curvecast.diagnostics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.special.Gamma;

/**
 * Measures how much curves depend on earlier ones, by the functional autocorrelation and a portmanteau test.
 *
 * <p>The autocorrelation at lag h is the Hilbert-Schmidt norm of the autocovariance operator over the total variance
 * (Kokoszka, Rice and Shang, 2017). The test sums the squared norms over the lags, without each pair of curves' product
 * with itself, so that its mean under white noise is known whatever the curves' variances. It is referred to a
 * chi-squared law with the same variance and skewness. The cost is O(n² (T + lags) + n³) for n curves of T points.
 */
public final class FunctionalAutocorrelation {

    private static final int FEWEST = 8;
    private static final int MOST = 500;

    private final List<Double> autocorrelations;
    private final double bound;
    private final double pValue;
    private final int curves;

    private FunctionalAutocorrelation(List<Double> autocorrelations, double bound, double pValue, int curves) {
        this.autocorrelations = autocorrelations;
        this.bound = bound;
        this.pValue = pValue;
        this.curves = curves;
    }

    /** Returns the autocorrelation at each lag from 1. */
    public List<Double> autocorrelations() {
        return autocorrelations;
    }

    /** Returns what 95% of the autocorrelations of white noise stay below. */
    public double bound() {
        return bound;
    }

    /** Returns how likely so much dependence, over all these lags, is in white noise. */
    public double pValue() {
        return pValue;
    }

    /** Returns how many of the latest curves this rests on. */
    public int curves() {
        return curves;
    }

    /**
     * Measures the latest 500 curves, or returns empty for fewer than 8, or if they do not vary.
     *
     * @param rows curves in order of time; NaN marks a gap, which counts as the mean
     * @param lags the most lags to take, which is cut to a quarter of the curves
     */
    public static Optional<FunctionalAutocorrelation> of(double[][] rows, int lags) {
        if (rows.length < FEWEST) {
            return Optional.empty();
        }
        double[][] gram = CurveGramMatrix.of(Arrays.copyOfRange(rows, Math.max(0, rows.length - MOST), rows.length));
        int n = gram.length;
        int taken = Math.max(1, Math.min(lags, n / 4));
        double square = CurveGramMatrix.traceOfSquare(gram);
        if (!(square > 0)) {
            return Optional.empty();
        }
        List<Double> autocorrelations = IntStream.rangeClosed(1, taken)
                .mapToObj(lag -> autocorrelation(gram, lag))
                .toList();
        // The squared norm of a lag is a sum of chi-squared terms, weighted by all products of two eigenvalues.
        double cube = Math.max(CurveGramMatrix.traceOfCube(gram), square * square);
        double freedom = Math.max(1, Math.pow(square, 6) / Math.pow(cube, 4));
        double quantile = new ChiSquaredDistribution(null, freedom).inverseCumulativeProbability(0.95);
        double bound = Math.sqrt((1 + square * (quantile - freedom) / Math.sqrt(freedom)) / n);
        return Optional.of(
                new FunctionalAutocorrelation(autocorrelations, bound, pValue(gram, taken, taken * freedom), n));
    }

    private static double autocorrelation(double[][] gram, int lag) {
        double sum = 0;
        for (int i = lag; i < gram.length; i++) {
            for (int j = lag; j < gram.length; j++) {
                sum += gram[i][j] * gram[i - lag][j - lag];
            }
        }
        return Math.sqrt(Math.max(0, sum)) / gram.length;
    }

    private static double pValue(double[][] gram, int lags, double freedom) {
        int n = gram.length;
        // Subtracting the mean curve leaves every product of two curves this much too low.
        double shift = 1.0 / (n - 1);
        double sum = 0;
        double variance = 0;
        for (int i = 1; i < n; i++) {
            for (int j = 1; j < i; j++) {
                double term = 0;
                for (int lag = 1; lag <= Math.min(lags, j); lag++) {
                    term += (gram[i][j] + shift) * (gram[i - lag][j - lag] + shift);
                }
                sum += term;
                variance += term * term;
            }
        }
        double statistic = variance > 0 ? freedom + sum / Math.sqrt(variance) * Math.sqrt(2 * freedom) : 0;
        return statistic > 0 ? Gamma.regularizedGammaQ(freedom / 2, statistic / 2) : 1;
    }
}
