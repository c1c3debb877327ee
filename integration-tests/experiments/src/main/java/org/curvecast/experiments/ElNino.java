package org.curvecast.experiments;

import java.util.List;
import java.util.Map;

/** Carré and Mas's Table 2: ARH against LSTM on sea surface temperatures. */
final class ElNino implements Experiment {
    static final String SOURCE = "the R package rainbow";

    @Override
    public String name() {
        return "el-nino";
    }

    @Override
    public List<Table> run(Lab lab) {
        return new MareStudy(lab, lab.pipeline(name(), SOURCE), "lstm-1", "lstm-2")
                .beside("MARE on the region Nino 1+2", Map.of("arh", 0.226, "lstm-1", 0.301, "lstm-2", 0.308));
    }
}
