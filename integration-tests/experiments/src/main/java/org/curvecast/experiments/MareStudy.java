package org.curvecast.experiments;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.registry.Kind;

/** What Carré and Mas's comparisons of ARH and LSTM share: one split of one series, scored by MARE. */
final class MareStudy {
    static final String BEST_CONSTANT = "best constant";

    private final Results results;
    private final double bestConstant;

    /** Runs a pipeline. In quick mode the networks, which are named, train for one epoch. */
    MareStudy(Lab lab, Pipeline pipeline, String... networks) {
        requireLstm(lab);
        results = lab.run(lab.quick() ? withOneEpoch(pipeline, networks) : pipeline);
        if (!results.failures().isEmpty()) {
            throw new IllegalStateException("Models failed: " + results.failures());
        }
        bestConstant = BestConstant.mare(
                lab, pipeline, results.model("mean").backtest().size());
    }

    static void requireLstm(Lab lab) {
        if (!lab.registry().names(Kind.ESTIMATOR).contains("lstm")) {
            throw new UnavailableException("The distribution has no lstm. Build it without -Dcurvecast.lstm.skip.");
        }
    }

    /** Draws some curves in a row, which are numbered from 1. */
    static String figure(String title, Curves curves, int first, int count) {
        LinePanel panel = new LinePanel("Rescaled to [0.01, 1]", "Point");
        IntStream.range(first, first + count)
                .forEach(t -> panel.line("Curve " + t, 1, curves.grid().size(), curves.curve(t - 1)));
        return Figure.of(title, panel);
    }

    private static Pipeline withOneEpoch(Pipeline pipeline, String... networks) {
        Pipeline changed = pipeline;
        for (String network : networks) {
            changed = changed.with("models." + network + ".with.epochs", 1);
        }
        return changed;
    }

    /** Returns a simulation at the paper's size, or in quick mode with a fifth of its curves and a tenth of its points. */
    static Pipeline simulation(Lab lab, String descriptor) {
        Pipeline pipeline = lab.pipeline(descriptor);
        return lab.quick()
                ? pipeline.with("data.with.curves", 200)
                        .with("data.with.points", 50)
                        .with("backtest.test", 40)
                        .with("backtest.validation", 40)
                : pipeline;
    }

    double mare(String model) {
        return model.equals(BEST_CONSTANT) ? bestConstant : Lab.score(results, model, "mare");
    }

    /** Returns a row for each model, with the figure that the paper prints for it, if any. */
    List<Table> beside(String title, Map<String, Double> printed) {
        Table table = new Table(title, "Model", "Paper", "Ours");
        for (ModelResult model : results.models()) {
            Double paper = printed.get(model.name());
            table.add(model.name(), paper == null ? "" : paper, mare(model.name()));
        }
        return List.of(table.add(BEST_CONSTANT, "", bestConstant));
    }
}
