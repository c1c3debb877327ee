package org.curvecast.experiments;

import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.engine.Pipeline;

/** Shape-preserving forecasts of curves whose peaks come early or late. */
final class ShapeSimulated implements Experiment {
    @Override
    public String name() {
        return "shape-simulated";
    }

    @Override
    public List<Table> run(Lab lab) {
        Pipeline pipeline = lab.quick() ? smaller(lab.pipeline(name())) : lab.pipeline(name());
        int repetitions = lab.repetitions(1, 5);
        return ShapeStudy.tables(
                "Errors on phase-markov, with seeds 1 to " + repetitions,
                IntStream.rangeClosed(1, repetitions)
                        .mapToObj(seed -> lab.run(pipeline.with("seed", seed)))
                        .toList());
    }

    private static Pipeline smaller(Pipeline pipeline) {
        return ShapeStudy.withGivenStates(pipeline, 4)
                .with("data.with.curves", 70)
                .with("backtest.test", 10);
    }
}
