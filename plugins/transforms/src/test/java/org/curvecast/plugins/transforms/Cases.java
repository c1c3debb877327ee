package org.curvecast.plugins.transforms;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.curvecast.api.Context;
import org.curvecast.api.Curves;
import org.curvecast.api.FittedTransform;
import org.curvecast.api.Grid;
import org.curvecast.api.InvertRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Timeline;
import org.curvecast.api.Transform;
import org.curvecast.api.TransformRequest;

/** Curves and fits for the tests. */
final class Cases {
    static final LocalDate MONDAY = LocalDate.of(2024, 1, 1);

    private Cases() {}

    static FittedTransform fit(Transform transform, Curves curves, Map<String, ?> options) {
        return transform.fit(TransformRequest.of(curves, Options.of(transform, options)));
    }

    static List<String> warnings(Transform transform, Curves curves) {
        List<String> warnings = new ArrayList<>();
        Context context = new Context() {
            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        transform.fit(
                TransformRequest.of(curves, Options.of(transform, Map.of())).withContext(context));
        return warnings;
    }

    /** Returns daily curves whose values are a function of the curve's index and the grid point. */
    static Curves daily(int size, Grid grid, DoubleBinaryOperator value) {
        double[][] rows = new double[size][];
        Arrays.setAll(
                rows,
                t -> Arrays.stream(grid.points())
                        .map(x -> value.applyAsDouble(t, x))
                        .toArray());
        return Curves.of(grid, Timeline.daily(MONDAY), rows);
    }

    static Grid uneven(int points, Random random) {
        double[] x = new double[points];
        Arrays.setAll(x, j -> j == 0 ? 3 : x[j - 1] + 0.3 + random.nextDouble());
        return Grid.of(x);
    }

    static double[][] invert(FittedTransform fitted, Curves history, double[]... forecasts) {
        return fitted.invert(InvertRequest.of(history, forecasts));
    }

    static double[] flat(double[][] rows) {
        return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    }

    static double[] flat(Curves curves) {
        return flat(curves.toArray());
    }
}
