package org.curvecast.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.registry.Registry;

/** The errors of {@code arh} and {@code auto} on El Niño beside far's, each choosing its own settings. */
final class ElNinoSuite implements Suite {
    @Override
    public Set<String> peers() {
        return Set.of("far with far.cv");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        int origins = bench.effort().size(14, 2);
        Pipeline data = bench.elNino();
        try (Registry registry = Bench.plugins(bench.folder())) {
            Curvecast engine = Curvecast.of(registry);
            Inputs.write(bench.folder().resolve("years"), engine, data);
            Peer far = Peer.run(bench, bench.effort().once(), "far", "el-nino.R", Map.of("origins", origins));
            List<Comparison> rows = new ArrayList<>();
            for (String model : List.of("arh", "auto")) {
                Backtest ours = Backtest.of(engine, data.withModels(model), origins);
                far.requireResult("years-actual", ours.actual());
                String work = "El Nino, " + origins + " origins, RMSE of " + model;
                rows.add(new Comparison(work, Unit.ERROR, ours.rmse(), "far with far.cv", far.result("years")));
            }
            return rows;
        }
    }
}
