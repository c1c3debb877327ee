package org.curvecast.contracts;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Grid;
import org.curvecast.api.Timeline;

/**
 * Makes up the ordinary and the degenerate curves on which contracts call an extension.
 *
 * @param description how messages name them
 * @param all the training curves, followed by {@link #LATER} more
 * @param covariateEnd after how many curves the covariate of the training curves ends, whatever their lead
 */
record ExampleCurves(String description, Curves all, int covariateEnd) {
    static final int HORIZON = 3;
    static final int LATER = 5;
    static final String COVARIATE = "temperature";

    private static final double LEVEL = 10;

    ExampleCurves(String description, Curves all) {
        this(description, all, Integer.MAX_VALUE);
    }

    /** Returns positive curves with a cycle, some memory, noise, and a covariate that is known ahead. */
    static ExampleCurves ordinary(int size, Grid grid, Timeline timeline, long seed) {
        Random random = new Random(seed);
        double[] points = grid.unitPoints();
        double[][] values = new double[size + LATER + HORIZON][points.length];
        double[][] weather = new double[values.length][points.length];
        double level = 0;
        double swing = 0;
        for (int t = 0; t < values.length; t++) {
            level = 0.7 * level + 0.4 * random.nextGaussian();
            swing = 0.5 * swing + 0.3 * random.nextGaussian();
            double cycle = 0.5 * Math.cos(2 * Math.PI * timeline.season(t) / timeline.period());
            double warmth = random.nextGaussian();
            for (int j = 0; j < points.length; j++) {
                weather[t][j] = LEVEL + warmth + points[j] + 0.1 * random.nextGaussian();
                values[t][j] = LEVEL
                        + level
                        + cycle
                        + 0.2 * warmth
                        + (2 + swing) * Math.sin(2 * Math.PI * points[j])
                        + 0.1 * random.nextGaussian();
            }
        }
        Curves curves = Curves.of(grid, timeline, values)
                .withCovariates(List.of(new Covariate(COVARIATE, Curves.of(grid, timeline, weather))), HORIZON);
        return new ExampleCurves(size + " curves of " + points.length + " points", curves.first(size + LATER));
    }

    int size() {
        return all.size() - LATER;
    }

    Curves training() {
        Curves training = all.first(size());
        return covariateEnd > size()
                ? training
                : training.withCovariates(
                        List.of(new Covariate(
                                COVARIATE, all.covariate(COVARIATE).first(covariateEnd))),
                        all.lead());
    }

    /** Returns curves like these with other values. */
    ExampleCurves redrawn(long seed) {
        return ordinary(size(), all.grid(), all.timeline(), seed);
    }

    /** Returns these curves with a stretch of them raised. */
    ExampleCurves raised(int from, int to, double by) {
        double[][] values = all.toArray();
        for (int t = from; t < to; t++) {
            values[t] = Arrays.stream(values[t]).map(value -> value + by).toArray();
        }
        return new ExampleCurves(description, all.withValues(values));
    }

    /** Returns the awkward relatives of these curves that real files hold. */
    List<ExampleCurves> degenerate(int fewest) {
        Grid grid = all.grid();
        Timeline timeline = all.timeline();
        Grid uneven =
                Grid.of(Arrays.stream(grid.unitPoints()).map(x -> x + 5 * x * x).toArray());
        return List.of(
                new ExampleCurves("constant curves", all.map(value -> LEVEL)),
                new ExampleCurves("curves that are all zero", all.map(value -> 0)),
                new ExampleCurves("curves of rank one", rankOne()),
                new ExampleCurves("curves of both signs", all.map(value -> value - LEVEL)),
                new ExampleCurves("curves of huge scale (1e12)", all.map(value -> value * 1e11)),
                new ExampleCurves("curves of tiny scale (1e-12)", all.map(value -> value * 1e-13)),
                new ExampleCurves("the fewest curves that it declares (" + fewest + ")", all.first(fewest + LATER)),
                new ExampleCurves("curves of which one is missing", all.withMissing(t -> t == size() / 2)),
                new ExampleCurves("curves of which the last is missing", all.withMissing(t -> t == size() - 1)),
                new ExampleCurves("curves on an uneven grid", ordinary(size(), uneven, timeline, 1).all),
                new ExampleCurves("curves of one point", ordinary(size(), Grid.even(1), timeline, 1).all),
                new ExampleCurves("curves without dates", ordinary(size(), grid, Timeline.numbered(1), 1).all),
                new ExampleCurves("curves without covariates", all.withCovariates(List.of(), 0)));
    }

    /** Returns these curves with the covariates that transforms and the end of the data bring about. */
    List<ExampleCurves> withAwkwardCovariates() {
        Curves known = all.covariate(COVARIATE);
        int points = all.grid().size();
        return List.of(
                with("a covariate on a coarser grid", resampled(known, (points + 1) / 2), HORIZON),
                with("a covariate on a finer grid", resampled(known, 2 * points), HORIZON),
                with("a covariate that is not known ahead", known, 0),
                new ExampleCurves("curves with a covariate that ends before lead() does", all, size()));
    }

    private ExampleCurves with(String what, Curves covariate, int lead) {
        return new ExampleCurves(
                "curves with " + what, all.withCovariates(List.of(new Covariate(COVARIATE, covariate)), lead));
    }

    private static Curves resampled(Curves curves, int points) {
        double[][] values = new double[curves.size()][points];
        for (int t = 0; t < values.length; t++) {
            double[] curve = curves.curve(t);
            Arrays.setAll(values[t], j -> curve[j * curve.length / points]);
        }
        return curves.withGrid(Grid.even(points), values);
    }

    private Curves rankOne() {
        double[][] values = all.toArray();
        for (int t = 0; t < values.length; t++) {
            double factor = all.value(t, 0) / LEVEL;
            values[t] = Arrays.stream(all.curve(0)).map(value -> factor * value).toArray();
        }
        return all.withValues(values);
    }
}
