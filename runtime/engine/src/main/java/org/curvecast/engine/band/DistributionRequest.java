package org.curvecast.engine.band;

import java.util.List;

/**
 * Says what is wanted of each forecast's distribution.
 *
 * @param levels the levels of the bands, in percent
 * @param simultaneous whether a band is to hold the whole curve
 * @param quantiles the quantiles, in percent
 * @param paths how many paths to draw if any are asked for; 0 if none will be
 * @param errors how many of the latest errors it may come from
 * @param joint whether the paths are added to those of other series
 * @param seed the seed of the paths
 */
public record DistributionRequest(
        List<Double> levels,
        boolean simultaneous,
        List<Double> quantiles,
        int paths,
        int errors,
        boolean joint,
        long seed) {
    /** Returns whether any distribution is needed. */
    public boolean isWanted() {
        return !levels.isEmpty() || !quantiles.isEmpty() || paths > 0;
    }

    /** Returns this request with so many paths, unless it has some already or wants no distribution. */
    public DistributionRequest withPaths(int count) {
        int drawn = paths == 0 && isWanted() ? count : paths;
        return new DistributionRequest(levels, simultaneous, quantiles, drawn, errors, joint, seed);
    }

    /** Returns this request with the seed of one origin's paths. */
    public DistributionRequest withSeed(long other) {
        return new DistributionRequest(levels, simultaneous, quantiles, paths, errors, joint, other);
    }
}
