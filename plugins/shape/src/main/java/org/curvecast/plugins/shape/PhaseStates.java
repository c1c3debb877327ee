package org.curvecast.plugins.shape;

import java.util.Arrays;
import org.curvecast.api.Context;
import org.curvecast.api.Grid;
import org.curvecast.numerics.Choice;
import org.curvecast.numerics.Matrices;
import org.curvecast.plugins.shape.elastic.Warps;

/** The kinds of timing: clusters of the warps' root slopes on the unit sphere, each with its prototype warp. */
final class PhaseStates {
    /** Keeps the inverse distance of a warp that lies on a prototype finite. */
    private static final double LEAST_ANGLE = 1e-12;

    private final Clusters clusters;
    private final double[][] prototypes;

    private PhaseStates(Clusters clusters) {
        this.clusters = clusters;
        this.prototypes =
                Arrays.stream(clusters.centroids()).map(Warps::fromRootSlope).toArray(double[][]::new);
    }

    static PhaseStates of(double[][] centroids) {
        return new PhaseStates(new Clusters(centroids, weights(centroids)));
    }

    /** Clusters root slopes. The state whose features come earliest is the first. */
    static PhaseStates find(double[][] rootSlopes, int count, long seed, Context context) {
        return new PhaseStates(Clusters.find(rootSlopes, weights(rootSlopes), count, true, seed, context)
                .sortedBy(centroid ->
                        -Arrays.stream(Warps.fromRootSlope(centroid)).sum()));
    }

    private static double[] weights(double[][] rootSlopes) {
        return Grid.even(rootSlopes[0].length).weights();
    }

    int size() {
        return prototypes.length;
    }

    double[][] centroids() {
        return clusters.centroids();
    }

    double[][] prototypes() {
        return prototypes;
    }

    int stateOf(Parts curve) {
        return clusters.nearest(curve.rootSlope());
    }

    /** Returns shares that sum to 1, in inverse proportion to the phase distance from each prototype. */
    double[] nearness(Parts curve) {
        double[] inverses = new double[size()];
        for (int state = 0; state < inverses.length; state++) {
            double chord = Math.sqrt(clusters.squaredDistance(curve.rootSlope(), state));
            inverses[state] = 1 / Math.max(LEAST_ANGLE, 2 * Math.asin(chord / 2));
        }
        double total = Arrays.stream(inverses).sum();
        return Arrays.stream(inverses).map(inverse -> inverse / total).toArray();
    }

    double[] meanWarp(double[] probabilities) {
        return Matrices.multiply(new double[][] {probabilities}, prototypes)[0];
    }

    double[] likeliestWarp(double[] probabilities) {
        Choice<double[]> likeliest = new Choice<>(prototypes[0], 1);
        for (int state = 0; state < prototypes.length; state++) {
            likeliest.offer(prototypes[state], -probabilities[state]);
        }
        return likeliest.best();
    }
}
