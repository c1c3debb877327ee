package org.curvecast.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.curvecast.api.Context;
import org.curvecast.api.Grid;
import org.curvecast.numerics.CubicSpline;
import org.curvecast.numerics.LanczosPca;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.SymmetricEigen;
import org.curvecast.numerics.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.hipparchus.analysis.interpolation.SplineInterpolator;
import org.hipparchus.analysis.polynomials.PolynomialSplineFunction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Times each piece of hand-written numerics beside the library code that could replace it, at the models' sizes. */
public final class NumericsSuite implements Suite {
    NumericsSuite() {}

    private record Row(
            String work, String method, DoubleSupplier ours, String against, String other, DoubleSupplier theirs) {}

    @Override
    public Set<String> peers() {
        return Set.of("EJML", "Hipparchus");
    }

    @Override
    public List<Comparison> run(Bench bench) throws Exception {
        Work w = new Work();
        List<Row> rows = List.of(
                new Row("Covariance of 1000 curves of 256 points", "gram", w::gram, "EJML", "gramEjml", w::gramEjml),
                new Row("All eigenvectors, 48 by 48", "small", w::small, "EJML", "smallEjml", w::smallEjml),
                new Row("All eigenvectors, 256 by 256", "large", w::large, "EJML", "largeEjml", w::largeEjml),
                new Row(
                        "5 axes of 1000 curves of 256 points, by Lanczos",
                        "lanczos",
                        w::lanczos,
                        "Our full PCA",
                        "full",
                        w::full),
                new Row(
                        "Splines of 1000 curves, 48 to 64 points",
                        "spline",
                        w::spline,
                        "Hipparchus",
                        "splineHipparchus",
                        w::splineHipparchus));
        List<Comparison> table = new ArrayList<>();
        for (Row row : rows) {
            double ours = row.ours.getAsDouble();
            double theirs = row.theirs.getAsDouble();
            if (!(Math.abs(ours - theirs) <= 1e-8 * Math.abs(theirs))) {
                throw new IllegalStateException(row.work + " gives " + ours + ", but " + row.against + " " + theirs);
            }
            table.add(new Comparison(
                    row.work,
                    Unit.SECONDS,
                    Jmh.seconds(bench, Work.class, row.method),
                    row.against,
                    OptionalDouble.of(Jmh.seconds(bench, Work.class, row.other))));
        }
        return table;
    }

    /** The workloads, in pairs that return the same number. JMH needs them public, and subclasses this. */
    @State(Scope.Benchmark)
    public static class Work {

        private final double[][] narrow = walks(1000, 48);
        private final double[][] wide = walks(1000, 256);
        private final DMatrixRMaj wideEjml = new DMatrixRMaj(wide);
        private final double[][] smallGram = Matrices.gram(narrow);
        private final double[][] largeGram = Matrices.gram(wide);
        private final double[] from = Grid.even(48).points();
        private final double[] to = Grid.even(64).points();

        /** Makes the inputs. */
        public Work() {}

        private static double[][] walks(int count, int points) {
            Random random = new Random(1);
            double[][] rows = new double[count][points];
            for (double[] row : rows) {
                double level = 0;
                for (int j = 0; j < points; j++) {
                    level += random.nextGaussian();
                    row[j] = level + random.nextGaussian();
                }
            }
            return rows;
        }

        /** Forms X'X. */
        @Benchmark
        public double gram() {
            return Matrices.gram(wide)[7][100];
        }

        /** Does the same with EJML. */
        @Benchmark
        public double gramEjml() {
            return CommonOps_DDRM.multTransA(wideEjml, wideEjml, null).get(7, 100);
        }

        /** Decomposes the covariance of half-hourly days. */
        @Benchmark
        public double small() {
            return Math.abs(SymmetricEigen.of(smallGram).vectors(48)[0][9]);
        }

        /** Does the same with EJML. */
        @Benchmark
        public double smallEjml() {
            return leadingByEjml(smallGram);
        }

        /** Decomposes the covariance of long curves. */
        @Benchmark
        public double large() {
            return Math.abs(SymmetricEigen.of(largeGram).vectors(256)[0][9]);
        }

        /** Does the same with EJML. */
        @Benchmark
        public double largeEjml() {
            return leadingByEjml(largeGram);
        }

        private static double leadingByEjml(double[][] matrix) {
            EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(matrix.length, true, true);
            eigen.decompose(new DMatrixRMaj(matrix));
            int largest = 0;
            for (int k = 1; k < matrix.length; k++) {
                largest = eigen.getEigenvalue(k).real > eigen.getEigenvalue(largest).real ? k : largest;
            }
            return Math.abs(eigen.getEigenVector(largest).get(9));
        }

        /** Finds a few axes without forming the covariance. */
        @Benchmark
        public double lanczos() {
            return Math.abs(LanczosPca.of(wide, 5, Context.SILENT)[4][9]);
        }

        /** Finds them by the code that the rows above compare with EJML, which has no iteration for a few axes. */
        @Benchmark
        public double full() {
            return Math.abs(SymmetricEigen.of(Matrices.gram(wide)).vectors(5)[4][9]);
        }

        /** Brings curves to a dyadic grid, as {@code arbx} does. */
        @Benchmark
        public double spline() {
            return Arrays.stream(CubicSpline.of(from, to).apply(narrow))
                    .mapToDouble(Vectors::mean)
                    .sum();
        }

        /** Does the same with Hipparchus. */
        @Benchmark
        public double splineHipparchus() {
            double sum = 0;
            double[] values = new double[to.length];
            for (double[] curve : narrow) {
                PolynomialSplineFunction spline = new SplineInterpolator().interpolate(from, curve);
                Arrays.setAll(values, j -> spline.value(to[j]));
                sum += Vectors.mean(values);
            }
            return sum;
        }
    }
}
