package org.curvecast.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Pipeline;
import org.curvecast.registry.Registry;

/** Compares {@code auto} on day-ahead prices with the DNN ensemble of Lago et al. (2021), and with LightGBM on lags. */
final class MarketsSuite implements Suite {
    private static final int REFIT = 7;

    private record Market(String name, String first, String second) {}

    private static final List<Market> MARKETS = List.of(
            new Market("nord-pool", "load", "wind"),
            new Market("pjm", "system_load", "zonal_load"),
            new Market("france", "generation", "load"));

    @Override
    public Set<String> peers() {
        return Set.of("DNN ensemble", "LightGBM");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        int origins = bench.effort().size(728, 2);
        try (Registry registry = Bench.plugins(bench.folder())) {
            Curvecast engine = Curvecast.of(registry).withThreads(1);
            List<Curves> all = new ArrayList<>();
            for (Market market : MARKETS) {
                all.add(read(bench, engine, market));
            }
            Peer peer = Peer.python(bench, "lightgbm", "markets.py", Map.of("origins", origins, "refit", REFIT));
            List<Comparison> rows = new ArrayList<>();
            double logs = 0;
            for (Market market : MARKETS) {
                Curves curves = all.get(MARKETS.indexOf(market));
                long start = System.nanoTime();
                ModelResult auto = engine.run(Pipeline.of(market.name(), curves)
                                .with("data.covariates", List.of(market.first(), market.second()))
                                .with("backtest", Map.of("test", origins, "refit", REFIT, "metrics", List.of("mae")))
                                .with("forecast.levels", List.of())
                                .withModels("auto"))
                        .model("auto");
                Backtest ours = new Backtest(auto.backtest(), (System.nanoTime() - start) / 1e9);
                peer.requireResult(market.name() + "-actual", ours.actual());
                double mae = auto.scores().get(0).value();
                double dnn = dnnError(curves, origins);
                logs += Math.log(mae / dnn);
                String work = market.name() + ", " + origins + " days, ";
                rows.add(Comparison.ofErrors(work + "MAE", mae, "DNN ensemble", dnn, 1));
                rows.add(new Comparison(work + "MAE", Unit.ERROR, mae, "LightGBM", peer.result(market.name())));
                rows.add(new Comparison(work + "time", ours.seconds(), "LightGBM", peer.seconds(market.name()), 1));
            }
            rows.add(Comparison.ofErrors(
                    "Geometric mean of our MAE over the DNN's",
                    Math.exp(logs / MARKETS.size()),
                    "DNN ensemble",
                    1,
                    1 / 0.97));
            return rows;
        }
    }

    /** Reads a market with the DNN's forecast as its third covariate, and writes the peer's inputs. */
    private static Curves read(Bench bench, Curvecast engine, Market market) throws IOException {
        Curves whole = Inputs.series(
                        engine,
                        Pipeline.ofFile(bench.whole("price-" + market.name() + ".csv.gz"))
                                .with("data.value", "price")
                                .with("data.covariates", List.of(market.first(), market.second(), "dnn")))
                .get(0);
        Curves curves = whole.skip(whole.size() - bench.effort().size(whole.size(), 30));
        Inputs.write(bench.folder().resolve(market.name()), curves.toArray());
        for (int i = 0; i < 2; i++) {
            Inputs.write(
                    bench.folder().resolve(market.name() + "-" + i),
                    curves.covariates().get(i).curves().toArray());
        }
        return curves;
    }

    private static double dnnError(Curves curves, int origins) {
        Curves dnn = curves.covariates().get(2).curves();
        return IntStream.range(curves.size() - origins, curves.size())
                .boxed()
                .flatMapToDouble(t -> IntStream.range(0, curves.grid().size())
                        .mapToDouble(j -> Math.abs(curves.value(t, j) - dnn.value(t, j))))
                .average()
                .orElseThrow();
    }
}
