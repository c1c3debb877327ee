package org.curvecast.plugins.shape.elastic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** A straight piece of a warp, which lays some cells of the curve (columns) over some cells of the target (rows). */
final class Step {
    /** The most cells that a step crosses either way. */
    static final int REACH = 7;

    /** The steps with coprime sides, those nearest the diagonal first. */
    static final List<Step> ALL = all();

    final int rows;
    final int columns;
    /** The integral of (sqrt(g') - 1)^2 over the step, in cell widths. */
    final double bend;

    /** The overlaps of a row with a column: which row and which column, counted from the step's start. */
    private final int[] row;

    private final int[] column;
    /** Each overlap's share of the step, times sqrt(rows * columns). */
    private final double[] weight;

    private Step(int rows, int columns) {
        this.rows = rows;
        this.columns = columns;
        bend = Math.pow(Math.sqrt(rows) - Math.sqrt(columns), 2);
        row = new int[rows + columns - 1];
        column = new int[row.length];
        weight = new double[row.length];
        int tick = 0;
        for (int k = 0; k < row.length; k++) {
            row[k] = tick / columns;
            column[k] = tick / rows;
            int next = Math.min((row[k] + 1) * columns, (column[k] + 1) * rows);
            weight[k] = (next - tick) / Math.sqrt(rows * columns);
            tick = next;
        }
    }

    private static List<Step> all() {
        List<Step> steps = new ArrayList<>();
        for (int rows = 1; rows <= REACH; rows++) {
            for (int columns = 1; columns <= REACH; columns++) {
                if (divisor(rows, columns) == 1) {
                    steps.add(new Step(rows, columns));
                }
            }
        }
        steps.sort(Comparator.comparingDouble(step -> step.bend / (step.rows + step.columns)));
        return List.copyOf(steps);
    }

    private static int divisor(int a, int b) {
        return b == 0 ? a : divisor(b, a % b);
    }

    /** Returns the inner product of the target and the warped curve over the step that starts at (i, j). */
    double gain(double[] target, int i, double[] curve, int j) {
        double sum = 0;
        for (int k = 0; k < weight.length; k++) {
            sum += weight[k] * target[i + row[k]] * curve[j + column[k]];
        }
        return sum;
    }

    /** Returns their squared distance there. It is summed directly, as norms less gains would cancel near zero. */
    double squaredDistance(double[] target, int i, double[] curve, int j) {
        double stretch = Math.sqrt((double) columns / rows);
        double sum = 0;
        for (int k = 0; k < weight.length; k++) {
            double gap = target[i + row[k]] - stretch * curve[j + column[k]];
            sum += weight[k] * gap * gap;
        }
        return sum / stretch;
    }

    /** Writes what each column's value is multiplied by in the gain of a step that starts at row i. */
    void columnWeights(double[] target, int i, double[] into) {
        Arrays.fill(into, 0);
        for (int k = 0; k < weight.length; k++) {
            into[column[k]] += weight[k] * target[i + row[k]];
        }
    }
}
