package org.curvecast.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.curvecast.api.Curves;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.registry.Registry;

/** Compares the errors and times of {@code stl-ets} and {@code auto} with those of stlf, MSTL and LightGBM on lags. */
final class StlfSuite implements Suite {
    private static final int WEEK = 7;

    @Override
    public Set<String> peers() {
        return Set.of("stlf", "MSTL", "LightGBM");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        int origins = bench.effort().size(91, 2);
        // stl-ets looks back 16 weeks. A longer history would cost only stlf time.
        int days = bench.effort().size(16, 3) * WEEK + origins;
        try (Registry registry = Bench.plugins(bench.folder())) {
            Curvecast engine = Curvecast.of(registry).withThreads(1);
            Curves victoria = lastDays(bench, engine, "Victoria", bench.victoria(), days);
            Curves flagstaff = lastDays(bench, engine, "Flagstaff", bench.flagstaff(), days);
            Peer stlf = Peer.run(bench, bench.effort().once(), "forecast", "stlf.R", Map.of("origins", origins));
            Map<String, Integer> sizes = Map.of("origins", origins);
            Map<String, Peer> others = new TreeMap<>(Map.of(
                    "MSTL", Peer.python(bench, "statsforecast", "daily-mstl.py", sizes),
                    "LightGBM", Peer.python(bench, "lightgbm", "daily-lightgbm.py", sizes)));
            List<Comparison> rows = new ArrayList<>(compare(engine, stlf, others, "Victoria", victoria, origins));
            rows.addAll(compare(engine, stlf, others, "Flagstaff", flagstaff, origins));
            return rows;
        }
    }

    private static Curves lastDays(Bench bench, Curvecast engine, String name, Pipeline data, int days)
            throws IOException {
        Curves all = Curves.of(Inputs.rows(engine, data));
        Curves last = all.skip(all.size() - days);
        Inputs.write(bench.folder().resolve(name), last.toArray());
        return Curves.of(last.toArray());
    }

    private static List<Comparison> compare(
            Curvecast engine, Peer stlf, Map<String, Peer> others, String name, Curves curves, int origins) {
        Pipeline data = Pipeline.of(name, curves);
        Backtest smoothed =
                Backtest.of(engine, data.withModels("stl-ets").with("models.stl-ets.with.period", WEEK), origins);
        Backtest auto = Backtest.of(engine, data.withModels("auto"), origins);
        stlf.requireResult(name + "-actual", smoothed.actual());
        String work = name + ", " + origins + " origins, ";
        List<Comparison> rows = new ArrayList<>(List.of(
                new Comparison(work + "RMSE of stl-ets", Unit.ERROR, smoothed.rmse(), "stlf", stlf.result(name)),
                new Comparison(work + "RMSE of auto", Unit.ERROR, auto.rmse(), "stlf", stlf.result(name)),
                new Comparison(work + "time of stl-ets", Unit.SECONDS, smoothed.seconds(), "stlf", stlf.seconds(name)),
                new Comparison(work + "time of auto", Unit.SECONDS, auto.seconds(), "stlf", stlf.seconds(name))));
        others.forEach((called, peer) -> {
            peer.requireResult(name + "-actual", auto.actual());
            rows.add(new Comparison(work + "RMSE of auto", Unit.ERROR, auto.rmse(), called, peer.result(name)));
            rows.add(new Comparison(work + "time of auto", Unit.SECONDS, auto.seconds(), called, peer.seconds(name)));
        });
        return rows;
    }
}
