package org.curvecast.plugins.regression.seasonal;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.curvecast.numerics.Vectors;

/**
 * Splits curves into seasonal means and departures from them, and joins the departures into one line.
 *
 * <p>The means of the seasons are shrunk towards their common centre by the James-Stein factor, so a season that the
 * curves do not have costs little.
 */
final class SeasonalDepartures {
    /** Keeps the scale of a point that never varies above 0, as a share of the mean scale. */
    private static final double LEAST_SCALE = 1e-3;

    private final double[][] means;
    private final double[] scales;
    private final double[] line;

    /**
     * Takes curves of so many points, of which there may be none.
     *
     * @param observed which curves count in the means and scales
     * @param centred whether their common centre is their mean, or else 0
     */
    SeasonalDepartures(double[][] curves, IntPredicate observed, int points, int period, boolean centred) {
        int[] counted = IntStream.range(0, curves.length).filter(observed).toArray();
        means = shrunkMeans(curves, counted, points, counted.length >= 2 * period ? period : 1, centred);
        double[] sizes = new double[points];
        for (int t : counted) {
            for (int j = 0; j < points; j++) {
                sizes[j] += Math.abs(curves[t][j] - means[t % means.length][j]);
            }
        }
        scales = scales(sizes);
        line = new double[curves.length * points];
        for (int t = 0; t < curves.length; t++) {
            double[] mean = means[t % means.length];
            for (int j = 0; j < points; j++) {
                line[t * points + j] = (curves[t][j] - mean[j]) / scales[j];
            }
        }
    }

    private static double[][] shrunkMeans(double[][] curves, int[] counted, int points, int period, boolean centred) {
        int[] counts = new int[period];
        Arrays.stream(counted).forEach(t -> counts[t % period]++);
        double[] overall = new double[points];
        double[][] means = new double[period][points];
        for (int t : counted) {
            Vectors.add(overall, 1.0 / counted.length, curves[t]);
            Vectors.add(means[t % period], 1.0 / counts[t % period], curves[t]);
        }
        double between = 0;
        double within = 0;
        for (int t : counted) {
            between += Vectors.squaredDistance(means[t % period], overall);
            within += Vectors.squaredDistance(curves[t], means[t % period]);
        }
        double kept = period > 1 && between > 0
                ? Math.max(0, 1 - within * (period - 1) / (counted.length - period) / between)
                : 0;
        for (int s = 0; s < period; s++) {
            means[s] = Vectors.times(Vectors.minus(means[s], overall), counts[s] > 0 ? kept : 0);
            Vectors.add(means[s], centred ? 1 : 0, overall);
        }
        return means;
    }

    /** The root goes halfway between equal scales and each point's own, which few curves give poorly. */
    private static double[] scales(double[] sizes) {
        double usual = Vectors.mean(sizes);
        double[] scales = new double[sizes.length];
        Arrays.setAll(scales, j -> {
            double near = (sizes[Math.max(0, j - 1)] + 2 * sizes[j] + sizes[Math.min(sizes.length - 1, j + 1)]) / 4;
            return usual > 0 ? Math.sqrt(LEAST_SCALE + near / usual) : 1;
        });
        return scales;
    }

    /** Returns the departures, curve after curve. The caller must not change them. */
    double[] line() {
        return line;
    }

    /** Returns the departure of a value at a point of a curve, which may lie after the given ones. */
    double departure(int curve, int point, double value) {
        return (value - means[curve % means.length][point]) / scales[point];
    }

    /** Undoes {@link #departure}. */
    double value(int curve, int point, double departure) {
        return means[curve % means.length][point] + departure * scales[point];
    }
}
