package org.curvecast.experiments;

import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.engine.Pipeline;

/** Shape-preserving forecasts of sea surface temperatures. */
final class ShapeElNino implements Experiment {
    @Override
    public String name() {
        return "shape-el-nino";
    }

    @Override
    public List<Table> run(Lab lab) {
        Pipeline pipeline = lab.pipeline(name(), ElNino.SOURCE);
        lab.draw("shape-1", () -> {
            Curves years = lab.curves(pipeline);
            LinePanel panel = new LinePanel("°C", "Month");
            IntStream.rangeClosed(1957, 1963)
                    .forEach(year -> panel.line(String.valueOf(year), 1, 12, years.curve(year - 1950)));
            return Figure.of("Sea temperature in the region Niño 1+2", panel);
        });
        return ShapeStudy.tables(
                "Errors on the region Nino 1+2",
                List.of(lab.run(lab.quick() ? ShapeStudy.withGivenStates(pipeline, 2) : pipeline)));
    }
}
