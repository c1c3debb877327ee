package org.curvecast.plugins.boost;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.curvecast.api.State;

/** Evaluates a sum of regression trees in plain Java, so that a saved model needs no native library. */
final class TreeEnsemble {
    private static final Pattern NODE =
            Pattern.compile("(\\d+):(?:leaf=(\\S+)|\\[f(\\d+)<(\\S+)] yes=(\\d+),no=(\\d+))");

    private final int[] roots;
    /** For each node, the feature that it tests, or -1 for a leaf. */
    private final int[] features;
    /** For each node, its threshold or its value. */
    private final float[] numbers;
    /** For each node that tests, the one for values under the threshold. The one for the others follows that. */
    private final int[] below;

    private TreeEnsemble(int[] roots, int[] features, float[] numbers, int[] below) {
        this.roots = roots;
        this.features = features;
        this.numbers = numbers;
        this.below = below;
    }

    /** Reads trees as XGBoost writes them in text, with a line for each node. */
    static TreeEnsemble parse(String[] trees) {
        int[] roots = new int[trees.length];
        int size = Arrays.stream(trees)
                .mapToInt(tree -> (int) tree.lines().count())
                .sum();
        TreeEnsemble all = new TreeEnsemble(roots, new int[size], new float[size], new int[size]);
        for (int t = 0, next = 0; t < trees.length; t++) {
            roots[t] = next;
            for (Matcher node = NODE.matcher(trees[t]); node.find(); next++) {
                int at = roots[t] + Integer.parseInt(node.group(1));
                boolean leaf = node.group(2) != null;
                all.features[at] = leaf ? -1 : Integer.parseInt(node.group(3));
                all.numbers[at] = Float.parseFloat(node.group(leaf ? 2 : 4));
                all.below[at] = leaf ? 0 : roots[t] + Integer.parseInt(node.group(5));
                if (!leaf && Integer.parseInt(node.group(6)) != Integer.parseInt(node.group(5)) + 1) {
                    throw new IllegalStateException(
                            "XGBoost gave a node whose children are not neighbours: " + node.group());
                }
            }
        }
        return all;
    }

    /** Returns the sum of the trees for each row. A tree serves all rows in turn, whose walks need not wait for each other. */
    double[] values(float[][] rows) {
        double[] sums = new double[rows.length];
        for (int root : roots) {
            addTree(root, rows, sums);
        }
        return sums;
    }

    private void addTree(int root, float[][] rows, double[] sums) {
        for (int i = 0; i < rows.length; i++) {
            float[] row = rows[i];
            int node = root;
            while (features[node] >= 0) {
                node = below[node] + (row[features[node]] < numbers[node] ? 0 : 1);
            }
            sums[i] += numbers[node];
        }
    }

    State state() {
        return State.empty()
                .with("roots", doubles(roots))
                .with("features", doubles(features))
                .with("below", doubles(below))
                .with(
                        "numbers",
                        IntStream.range(0, numbers.length)
                                .mapToDouble(i -> numbers[i])
                                .toArray());
    }

    /** Rebuilds trees over so many features, and refuses any whose walk could leave them or never end. */
    static TreeEnsemble restore(State state, int width) {
        double[] saved = state.array("numbers");
        int size = saved.length;
        TreeEnsemble all = new TreeEnsemble(
                integers(state.array("roots")),
                integers(state.array("features")),
                new float[size],
                integers(state.array("below")));
        if (all.features.length != size
                || all.below.length != size
                || Arrays.stream(all.roots).anyMatch(root -> root < 0 || root >= size)
                || IntStream.range(0, size)
                        .anyMatch(i -> all.features[i] >= width
                                || (all.features[i] >= 0 && (all.below[i] <= i || all.below[i] >= size - 1)))) {
            throw BoostPredictor.damaged();
        }
        IntStream.range(0, size).forEach(i -> all.numbers[i] = (float) saved[i]);
        return all;
    }

    private static double[] doubles(int[] values) {
        return Arrays.stream(values).asDoubleStream().toArray();
    }

    private static int[] integers(double[] values) {
        return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
    }
}
