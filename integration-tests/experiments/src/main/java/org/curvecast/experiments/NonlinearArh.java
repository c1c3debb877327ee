package org.curvecast.experiments;

import java.util.List;
import java.util.Map;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;

/** Carré and Mas's Table 4: ARH against LSTM on a nonlinear function of ARH curves. */
final class NonlinearArh implements Experiment {
    @Override
    public String name() {
        return "nonlinear-arh";
    }

    @Override
    public List<Table> run(Lab lab) {
        lab.draw(
                "arh-6",
                () -> MareStudy.figure(
                        "Nonlinear curves", lab.curves(MareStudy.simulation(lab, name())), lab.quick() ? 1 : 200, 4));
        Pipeline pipeline = MareStudy.simulation(lab, name());
        List<Table> oneSample = new MareStudy(lab, pipeline, "lstm-1", "lstm-2", "lstm-5", "lstm-1-mse")
                .beside(
                        "MARE on nonlinear curves",
                        Map.of("arh", 1.235, "lstm-1", 0.647, "lstm-2", 0.661, "lstm-5", 0.655));
        return List.of(oneSample.get(0), spread(lab, pipeline));
    }

    /** The two constant curves score as the models do, so they show cheaply how much one sample's figures vary. */
    private static Table spread(Lab lab, Pipeline pipeline) {
        int samples = lab.repetitions(2, 30);
        Tally mean = new Tally();
        Tally constant = new Tally();
        for (int seed = 1; seed <= samples; seed++) {
            Pipeline seeded = pipeline.with("seed", seed).withModels("mean");
            Results results = lab.run(seeded);
            mean.add(Lab.score(results, "mean", "mare"));
            constant.add(BestConstant.mare(
                    lab, seeded, results.model("mean").backtest().size()));
        }
        return new Table("MARE over " + samples + " samples", "Model", "Mean", "Standard deviation")
                .add("mean", mean.mean(), mean.deviation())
                .add(MareStudy.BEST_CONSTANT, constant.mean(), constant.deviation());
    }
}
