package org.curvecast.experiments;

import java.util.List;
import java.util.Map;

/** Carré and Mas's Table 4: ARH against LSTM on a nonlinear function of ARH curves. */
final class NonlinearArh implements Experiment {
    @Override
    public String name() {
        return "nonlinear-arh";
    }

    @Override
    public List<Table> run(Lab lab) {
        return new MareStudy(lab, MareStudy.simulation(lab, name()), "lstm-1", "lstm-2", "lstm-5", "lstm-1-mse")
                .beside(
                        "MARE on nonlinear curves",
                        Map.of("arh", 1.235, "lstm-1", 0.647, "lstm-2", 0.661, "lstm-5", 0.655));
    }
}
