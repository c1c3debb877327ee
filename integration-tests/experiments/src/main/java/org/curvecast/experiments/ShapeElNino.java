package org.curvecast.experiments;

import java.util.List;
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
        return ShapeStudy.tables(
                "Errors on the region Nino 1+2",
                List.of(lab.run(lab.quick() ? ShapeStudy.withGivenStates(pipeline, 2) : pipeline)));
    }
}
