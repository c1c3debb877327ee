package org.curvecast.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHandler;
import org.curvecast.registry.Registry;

/** Measures what short series of M4 gain from a fit across series, and {@code coherent} on French mortality. */
final class AcrossSeriesSuite implements Suite {
    private static final int STEPS = 2;
    private static final int SHORT = 9;
    private static final int YEARS = 20;

    @Override
    public Set<String> peers() {
        return Set.of("auto alone", "fpca-ets");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException {
        try (Registry registry = Bench.plugins(bench.folder())) {
            Curvecast engine = Curvecast.of(registry);
            List<Curves> all = Inputs.series(engine, Pipeline.ofFile(bench.whole("m4-hourly-odd.csv.gz")));
            List<Curves> taken = all.subList(0, bench.effort().size(all.size(), 2));
            List<Curves> cut = IntStream.range(0, taken.size())
                    .mapToObj(i -> i % 5 == 0 ? taken.get(i).skip(taken.get(i).size() - SHORT) : taken.get(i))
                    .toList();
            Pipeline mortality = Pipeline.ofFile(bench.whole("mortality-france.csv"));
            return List.of(
                    Comparison.ofErrors(
                            "M4 series of 7 curves, MASE of auto across series",
                            mase(engine, cut, Map.of("use", "auto", "across", "series")),
                            "auto alone",
                            mase(engine, cut, Map.of("use", "auto")),
                            1 / 0.85),
                    Comparison.ofErrors(
                            "French mortality, 20 years from 1986, RMSE of coherent",
                            rmse(engine, mortality, "coherent"),
                            "fpca-ets",
                            rmse(engine, mortality, "fpca-ets"),
                            1 / 1.05));
        }
    }

    /** Forecasts the last two curves of every fifth series, with all renumbered to end together. */
    private static double mase(Curvecast engine, List<Curves> series, Map<String, String> model) throws IOException {
        List<String> columns = new ArrayList<>(List.of("series", "curve"));
        IntStream.range(0, series.get(0).grid().size()).forEach(j -> columns.add(Integer.toString(j)));
        List<List<?>> rows = new ArrayList<>();
        for (int i = 0; i < series.size(); i++) {
            Curves curves = series.get(i);
            for (int t = 0; t < curves.size() - STEPS; t++) {
                List<Object> row = new ArrayList<>(List.of("s" + i, 100 + t - curves.size()));
                Arrays.stream(curves.curve(t)).forEach(row::add);
                rows.add(row);
            }
        }
        Pipeline pipeline = Pipeline.ofTable("m4", org.curvecast.api.Table.of(columns, rows))
                .with("models", List.of(model))
                .with("forecast", Map.of("horizon", STEPS, "levels", List.of()));
        Map<String, List<ForecastCurve>> ahead =
                forecasts(engine, pipeline, name -> Integer.parseInt(name.substring(1)) % 5 == 0);
        return ahead.entrySet().stream()
                .mapToDouble(one ->
                        M4Suite.mase(series.get(Integer.parseInt(one.getKey().substring(1))), one.getValue()))
                .average()
                .orElseThrow();
    }

    private static double rmse(Curvecast engine, Pipeline data, String model) throws IOException {
        List<Curves> sexes = Inputs.series(engine, data.with("data.from", 1987));
        Pipeline pipeline = data.with("data.to", 1986)
                .withModels(model)
                .with("forecast", Map.of("horizon", YEARS, "levels", List.of()));
        List<List<ForecastCurve>> ahead =
                List.copyOf(forecasts(engine, pipeline, name -> true).values());
        double squares = 0;
        for (int i = 0; i < sexes.size(); i++) {
            for (int h = 0; h < YEARS; h++) {
                double[] actual = sexes.get(i).curve(h);
                double[] forecast = ahead.get(i).get(h).values();
                squares += IntStream.range(0, actual.length)
                        .mapToDouble(j -> Math.pow(actual[j] - forecast[j], 2))
                        .average()
                        .orElseThrow();
            }
        }
        return Math.sqrt(squares / YEARS / sexes.size());
    }

    private static Map<String, List<ForecastCurve>> forecasts(
            Curvecast engine, Pipeline pipeline, Predicate<String> wanted) throws IOException {
        Map<String, List<ForecastCurve>> ahead = new LinkedHashMap<>();
        engine.forecastEach(pipeline, new SeriesHandler() {
            @Override
            public boolean wants(String series) {
                return wanted.test(series);
            }

            @Override
            public void done(Results results) {
                ahead.put(results.series(), results.models().get(0).forecast());
            }

            @Override
            public void failed(String series, String reason) {
                throw new IllegalStateException(series + ": " + reason);
            }
        });
        return ahead;
    }
}
