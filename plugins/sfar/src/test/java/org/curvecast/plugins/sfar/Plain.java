package org.curvecast.plugins.sfar;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.numerics.LeastSquares;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.SymmetricEigen;

/** The three formulas as they are printed, on whole matrices. */
final class Plain {
    private final Curves curves;
    private final int period;
    private final int order;
    private final int points;
    private final double[] mean;
    private final double[] weights;

    Plain(Curves curves, int period, int order, boolean center) {
        this.curves = curves;
        this.period = period;
        this.order = order;
        this.points = curves.grid().size();
        this.weights = curves.grid().weights();
        this.mean = new double[points];
        if (center) {
            Arrays.setAll(
                    mean,
                    j -> Arrays.stream(times(0))
                            .mapToDouble(t -> curves.value(t, j))
                            .average()
                            .orElseThrow());
        }
    }

    /** Returns the times at which the curves so many periods back are all present. */
    private int[] times(int... back) {
        return IntStream.range(0, curves.size())
                .filter(t -> Arrays.stream(back).allMatch(p -> t >= p * period && !curves.isMissing(t - p * period)))
                .toArray();
    }

    private double[] z(int t) {
        return IntStream.range(0, points)
                .mapToDouble(j -> (curves.value(t, j) - mean[j]) * Math.sqrt(weights[j]))
                .toArray();
    }

    private double[] stack(int t, IntFunction<double[]> vector) {
        return Matrices.join(IntStream.range(0, order)
                .mapToObj(p -> vector.apply(t - p * period))
                .toArray(double[][]::new));
    }

    private static double[][] moment(int[] times, IntFunction<double[]> left, IntFunction<double[]> right) {
        double[][] moment = new double[left.apply(times[0]).length][right.apply(times[0]).length];
        for (int t : times) {
            double[] a = left.apply(t);
            double[] b = right.apply(t);
            for (int i = 0; i < a.length; i++) {
                for (int j = 0; j < b.length; j++) {
                    moment[i][j] += a[i] * b[j] / times.length;
                }
            }
        }
        return moment;
    }

    private static double[] row(double[] x, double[][] matrix) {
        return Matrices.multiply(new double[][] {x}, matrix)[0];
    }

    double[] next(String method, int k, double alpha) {
        int source = curves.size() - period;
        double[][] v = SymmetricEigen.of(moment(times(0), this::z, this::z)).vectors(k);
        IntFunction<double[]> scores = t -> row(z(t), Matrices.transpose(v));
        int[] targets = times(IntStream.rangeClosed(0, order).toArray());
        IntFunction<double[]> lags = t -> stack(t - period, scores);
        double[] forecast = switch (method) {
            case "moments" -> row(stack(source, scores), yuleWalker(scores, k));
            case "least-squares" ->
                row(
                        row(
                                stack(source, scores),
                                LeastSquares.solve(moment(targets, lags, lags), moment(targets, lags, scores))),
                        v);
            default -> row(stack(source, this::z), factors(targets, k, alpha));
        };
        Arrays.setAll(forecast, j -> mean[j] + forecast[j] / Math.sqrt(weights[j]));
        return forecast;
    }

    private double[][] yuleWalker(IntFunction<double[]> scores, int k) {
        double[][] gram = new double[order * k][order * k];
        double[][] cross = new double[order * k][];
        for (int p = 0; p < order; p++) {
            int lag = (p + 1) * period;
            System.arraycopy(moment(times(0, p + 1), t -> scores.apply(t - lag), this::z), 0, cross, p * k, k);
            for (int q = 0; q < order; q++) {
                int left = Math.max(0, p - q) * period;
                int right = Math.max(0, q - p) * period;
                double[][] block =
                        moment(times(0, Math.abs(p - q)), t -> scores.apply(t - left), t -> scores.apply(t - right));
                for (int i = 0; i < k; i++) {
                    System.arraycopy(block[i], 0, gram[p * k + i], q * k, k);
                }
            }
        }
        return LeastSquares.solve(gram, cross);
    }

    private double[][] factors(int[] targets, int k, double alpha) {
        IntFunction<double[]> stack = t -> stack(t, this::z);
        SymmetricEigen c0 =
                SymmetricEigen.of(moment(times(IntStream.range(0, order).toArray()), stack, stack));
        double[] values = c0.values();
        double penalty = alpha * Arrays.stream(values).sum();
        double[][] vectors = c0.vectors(values.length);
        double[][] scaled = new double[values.length][];
        Arrays.setAll(
                scaled,
                i -> Arrays.stream(vectors[i])
                        .map(x -> x / Math.sqrt(values[i] + penalty))
                        .toArray());
        double[][] a = Matrices.crossProduct(vectors, scaled);
        double[][] cs = moment(targets, this::z, t -> stack.apply(t - period));
        double[][] u =
                SymmetricEigen.of(Matrices.gram(Matrices.multiply(cs, a))).vectors(k);
        double[][] factors = Matrices.multiply(u, a);
        return Matrices.multiply(Matrices.gram(factors), Matrices.transpose(cs));
    }
}
