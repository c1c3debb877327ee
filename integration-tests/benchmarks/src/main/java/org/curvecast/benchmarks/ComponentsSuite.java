package org.curvecast.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Results;
import org.curvecast.registry.Registry;

/** Compares {@code fssa} and dynamic components with plain {@code fpca-ets}. */
final class ComponentsSuite implements Suite {
    private static final List<String> SETS = List.of("El Nino", "Graz", "Flagstaff", "French women's mortality");

    @Override
    public Set<String> peers() {
        return Set.of("fpca-ets");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException {
        List<Comparison> rows = new ArrayList<>();
        try (Registry registry = Bench.plugins(bench.folder())) {
            for (BestMemberSuite.DataSet set : BestMemberSuite.sets(bench)) {
                if (SETS.subList(0, bench.effort().size(SETS.size(), 1)).contains(set.name())) {
                    Map<String, ?> dynamic =
                            Map.of("use", "fpca-ets", "name", "dynamic", "with", Map.of("dynamic", true));
                    Results results = Curvecast.of(registry)
                            .run(set.backtest(bench).with("models", List.of("fpca-ets", "fssa", dynamic)));
                    for (String model : List.of("fssa", "dynamic")) {
                        rows.add(new Comparison(
                                set.name() + ", RMSE of " + model,
                                Unit.ERROR,
                                results.model(model).scores().get(0).value(),
                                "fpca-ets",
                                OptionalDouble.of(results.model("fpca-ets")
                                        .scores()
                                        .get(0)
                                        .value())));
                    }
                }
            }
        }
        return rows;
    }
}
