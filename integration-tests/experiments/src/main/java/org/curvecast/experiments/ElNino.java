package org.curvecast.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Curves;
import org.curvecast.engine.Pipeline;

/** Carré and Mas's Table 2: ARH against LSTM on sea surface temperatures. */
final class ElNino implements Experiment {
    static final String SOURCE = "the R package rainbow";

    @Override
    public String name() {
        return "el-nino";
    }

    @Override
    public List<Table> run(Lab lab) {
        Pipeline pipeline = lab.pipeline(name(), SOURCE);
        Curves years = lab.curves(pipeline);
        lab.draw(
                "arh-3",
                () -> Figure.of("Sea temperature in the region Niño 1+2, 1950 to 2018", add(panel(), "", years)));
        lab.draw(
                "arh-4",
                () -> Figure.of(
                        "The first and the last ten years",
                        add(
                                add(panel(), "1950 to 1959", years.first(10)),
                                "2009 to 2018",
                                years.skip(years.size() - 10))));
        return new MareStudy(lab, pipeline, "lstm-1", "lstm-2")
                .beside("MARE on the region Nino 1+2", Map.of("arh", 0.226, "lstm-1", 0.301, "lstm-2", 0.308));
    }

    private static LinePanel panel() {
        return new LinePanel("Rescaled to [0.01, 1]", "Month");
    }

    private static LinePanel add(LinePanel panel, String name, Curves years) {
        Arrays.stream(years.toArray()).forEach(year -> panel.line(name, 1, 12, year));
        return panel;
    }
}
