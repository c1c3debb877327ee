package org.curvecast.numerics;

import java.util.Arrays;
import java.util.Objects;

/**
 * The eigenvalues of a symmetric matrix, and as many leading eigenvectors as are asked for.
 *
 * <p>Householder reflections make the matrix tridiagonal in O(n^3). Each eigenvector then costs O(n^2), and is the same
 * however many are asked for.
 */
public final class SymmetricEigen {
    // Row i holds the u of the reflection I - u u', which acts on the first i coordinates.
    private final double[][] reflections;
    private final Tridiagonal tridiagonal;
    private final double scale;

    private SymmetricEigen(double[][] reflections, Tridiagonal tridiagonal, double scale) {
        this.reflections = reflections;
        this.tridiagonal = tridiagonal;
        this.scale = scale;
    }

    /** Decomposes a finite symmetric matrix, of which the lower triangle counts. */
    public static SymmetricEigen of(double[][] matrix) {
        Matrices.checkWidth(matrix, matrix.length);
        double[][] copy = Matrices.copy(matrix);
        Matrices.mirrorLower(copy);
        return overwriting(copy);
    }

    static SymmetricEigen overwriting(double[][] a) {
        double scale = Math.scalb(1.0, Math.getExponent(Math.max(Double.MIN_NORMAL, Matrices.largest(a))));
        Matrices.scaleInPlace(a, 1 / scale);
        int size = a.length;
        double[] diagonal = new double[size];
        double[] beside = new double[size];
        // A reflection changes the matrix by -(u w' + w u'). That is put off until the next one reads the rows, so
        // each step passes over the matrix once.
        double[] u = new double[size];
        double[] w = new double[size];
        for (int i = size - 1; i >= 0; i--) {
            double[] next = a[i];
            Kernels.add(next, i + 1, -u[i], w);
            Kernels.add(next, i + 1, -w[i], u);
            diagonal[i] = next[i];
            if (i > 0) {
                beside[i - 1] = makeReflection(next, i);
            }
            double[] product = new double[size];
            int r = 0;
            for (; r + 3 < i; r += 4) {
                for (int s = r; s < r + 4; s++) {
                    update(a[s], i, u[s], w, w[s], u);
                }
                Kernels.combine(product, i, next, a, r, r + 4);
            }
            for (; r < i; r++) {
                update(a[r], i, u[r], w, w[r], u);
                Kernels.add(product, i, next[r], a[r]);
            }
            Kernels.add(product, i, -Kernels.dot(product, next, i) / 2, next);
            u = next;
            w = product;
        }
        return new SymmetricEigen(a, new Tridiagonal(diagonal, beside), scale);
    }

    private static void update(double[] row, int length, double a, double[] x, double b, double[] y) {
        for (int j = 0; j < length; j++) {
            row[j] -= a * x[j] + b * y[j];
        }
    }

    /** Replaces x by the u of the reflection that leaves only its last entry, and returns that entry. */
    private static double makeReflection(double[] x, int length) {
        double last = x[length - 1];
        double others = Kernels.dot(x, x, length - 1);
        // Far below rounding error, as the matrix has unit scale; going on would end in slow subnormal numbers.
        if (others < 1e-40) {
            Arrays.fill(x, 0);
            return last;
        }
        double norm = Math.copySign(Math.sqrt(others + last * last), last);
        x[length - 1] += norm;
        Kernels.scale(x, 1 / Math.sqrt(norm * (norm + last)));
        return -norm;
    }

    /** Returns all eigenvalues, the largest first. */
    public double[] values() {
        double[] values = tridiagonal.values();
        Kernels.scale(values, scale);
        return values;
    }

    /** Returns the orthonormal eigenvectors of the largest eigenvalues, as {@code [count][n]}. */
    public double[][] vectors(int count) {
        int size = reflections.length;
        Objects.checkIndex(count, size + 1);
        double[][] vectors = tridiagonal.vectors(count);
        for (int i = 2; i < size; i++) {
            for (double[] vector : vectors) {
                Kernels.add(vector, i, -Kernels.dot(vector, reflections[i], i), reflections[i]);
            }
        }
        return vectors;
    }
}
