package org.curvecast.plugins.sfar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Curves;

/** Keeps the decompositions of one call, so that its candidates share them. */
final class Workbench {
    private final List<Checkpoint> earlier;
    private final List<Series> prepared = new ArrayList<>();
    private final IdentityHashMap<Series, StackedLags> stacks = new IdentityHashMap<>();
    private final Map<Penalised, Family> factors = new HashMap<>();

    private record Penalised(Series series, double alpha) {}

    Workbench(List<Checkpoint> earlier) {
        this.earlier = earlier;
    }

    Series series(Curves curves, Form form) {
        for (Series series : prepared) {
            if (series.isOf(curves, form)) {
                return series;
            }
        }
        Series series = new Series(curves, form, earlier);
        prepared.add(series);
        return series;
    }

    Family family(Series series, String method, double alpha) {
        return switch (method) {
            case Sfar.FACTORS ->
                factors.computeIfAbsent(
                        new Penalised(series, alpha),
                        key -> new PredictiveFactors(stacks.computeIfAbsent(series, StackedLags::new), alpha));
            case Sfar.LEAST_SQUARES -> new ScoreLeastSquares(series);
            default -> new YuleWalker(series);
        };
    }

    /** Returns the moments that a later fit can extend. */
    List<Checkpoint> checkpoints() {
        return prepared.stream().flatMap(series -> series.checkpoint().stream()).toList();
    }
}
