package org.curvecast.engine.score;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.curvecast.api.InputException;
import org.curvecast.data.format.FilePattern;

/** Reads forecast.csv and backtest.csv files, and the scores of a backtest to compare them with. */
public final class PastForecastFiles {
    private final Map<String, Map<PastForecast.Key, List<PastForecast>>> series = new LinkedHashMap<>();
    private final Map<List<String>, Double> expected = new HashMap<>();
    private int replaced;

    /**
     * Reads files of forecasts. Where several forecast the same curve at the same step, the last counts.
     *
     * @param places files, patterns of files, or folders of outputs
     * @param backtest the scores of a backtest, or their folder; if empty, those beside the last file
     */
    public PastForecastFiles(List<Path> places, Optional<Path> backtest) {
        List<Path> files = new ArrayList<>();
        for (Path place : places) {
            List<Path> matches = FilePattern.everything(place);
            if (matches.isEmpty()) {
                throw new InputException(FilePattern.noMatch(place.toString()));
            }
            matches.forEach(match -> files.add(table(match, "forecast")));
        }
        files.forEach(this::add);
        Optional<Path> beside = files.stream()
                .reduce((first, last) -> last)
                .map(file -> file.resolveSibling("run.json"))
                .filter(Files::exists)
                .map(record -> table(record.toAbsolutePath().resolveSibling("."), "scores"))
                .filter(Files::exists);
        backtest.map(path -> table(path, "scores"))
                .or(() -> beside)
                .ifPresent(file -> NamedRows.read(
                        file,
                        List.of("series", "model", "step", "metric", "value"),
                        "the scores of a backtest",
                        row -> expected.put(
                                List.of(
                                        row.text("series"),
                                        row.text("model"),
                                        Integer.toString(row.count("step", 1)),
                                        row.text("metric")),
                                row.number("value"))));
    }

    /** Returns a file as it is, or a folder's table of some name. */
    private static Path table(Path path, String name) {
        Path parquet = path.resolve(name + ".parquet");
        return !Files.isDirectory(path) ? path : Files.exists(parquet) ? parquet : path.resolve(name + ".csv");
    }

    private void add(Path file) {
        Map<String, Map<PastForecast.Key, List<PastForecast>>> own = new LinkedHashMap<>();
        NamedRows.read(file, List.of("series", "model", "step", "curve", "index", "forecast"), "forecasts", row -> {
            List<PastForecast> same = own.computeIfAbsent(row.text("series"), name -> new LinkedHashMap<>())
                    .computeIfAbsent(
                            new PastForecast.Key(row.text("model"), row.count("step", 1), row.label("curve")),
                            key -> new ArrayList<>());
            int point = row.count("index", 0);
            // A leave-one-out backtest forecasts the same curve again and again.
            if (same.isEmpty() || same.get(same.size() - 1).has(point)) {
                same.add(new PastForecast());
            }
            same.get(same.size() - 1).add(point, row);
        });
        own.forEach((name, forecasts) -> forecasts.forEach((key, curves) -> replaced +=
                series.computeIfAbsent(name, absent -> new LinkedHashMap<>()).put(key, curves) == null ? 0 : 1));
    }

    /** Returns the names of the series that have forecasts. */
    public Set<String> series() {
        return series.keySet();
    }

    /** Returns how many forecasts gave way to one in a later file. */
    public int replaced() {
        return replaced;
    }

    Map<PastForecast.Key, List<PastForecast>> of(String name) {
        return series.getOrDefault(name, Map.of());
    }

    /** Returns a score of the backtest, or NaN if it has none. */
    double expected(String name, String model, int step, String metric) {
        return expected.getOrDefault(List.of(name, model, Integer.toString(step), metric), Double.NaN);
    }
}
