package org.curvecast.experiments;

import java.util.List;
import java.util.Map;
import org.curvecast.engine.Pipeline;

/** Carré and Mas's Table 3: ARH against LSTM on daily temperatures, from a shorter record than theirs. */
final class Basel implements Experiment {
    @Override
    public String name() {
        return "basel";
    }

    @Override
    public List<Table> run(Lab lab) {
        Pipeline pipeline = lab.pipeline(name(), "the repository florian-huber/weather_prediction_dataset on GitHub");
        lab.draw(
                "arh-5",
                () -> MareStudy.figure("Basel's daily temperatures, 2006 to 2009", lab.curves(pipeline), 7, 4));
        return new MareStudy(lab, pipeline, "lstm-1", "lstm-2", "lstm-3")
                .beside(
                        "MARE on Basel's temperatures: 10 years here, 35 in the paper",
                        Map.of("arh-k3", 0.116, "lstm-1", 0.245, "lstm-2", 0.133, "lstm-3", 0.126));
    }
}
