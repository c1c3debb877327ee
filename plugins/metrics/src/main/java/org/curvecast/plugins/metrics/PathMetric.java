package org.curvecast.plugins.metrics;

import java.util.Arrays;
import org.curvecast.api.Loss;
import org.curvecast.api.LossRequest;
import org.curvecast.api.Metric;

/** A metric that scores a forecast's paths by their errors at the observed points. */
abstract class PathMetric implements Metric {
    @Override
    public final boolean scoresPaths() {
        return true;
    }

    @Override
    public final Loss loss(LossRequest request) {
        double[] actual = request.actual();
        double[][] paths = request.paths();
        int[] points = PointwiseLoss.observed(request);
        double[][] errors = new double[points.length][paths.length];
        for (int j = 0; j < points.length; j++) {
            int point = points[j];
            Arrays.setAll(errors[j], i -> paths[i][point] - actual[point]);
        }
        return lossOf(errors, paths.length);
    }

    /** Scores errors that have a row for each observed point and a column for each of so many paths. */
    abstract Loss lossOf(double[][] errors, int count);
}
