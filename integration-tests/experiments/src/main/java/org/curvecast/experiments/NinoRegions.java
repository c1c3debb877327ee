package org.curvecast.experiments;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;

/** Repeats Carré and Mas's Table 2 on each of NOAA's four regions, since the paper names none. */
final class NinoRegions implements Experiment {
    private static final List<String> REGIONS = List.of("1+2", "3", "4", "3.4");
    private static final int YEARS = 69;

    @Override
    public String name() {
        return "nino-regions";
    }

    @Override
    public List<Table> run(Lab lab) {
        MareStudy.requireLstm(lab);
        List<String> months = lines(lab.dataFile("nino-noaa.txt", "NOAA's Climate Prediction Center"));
        Table table = new Table(
                "MARE by region, where the paper has 0.226 for ARH and 0.301 for LSTM 1",
                "Region",
                "arh",
                "Its k",
                "With the best k in hindsight",
                "lstm-1",
                "lstm with defaults",
                "Its best epoch",
                "mean");
        for (String region : lab.quick() ? List.of("3.4") : REGIONS) {
            Results results =
                    lab.run(pipeline(curves(months, 2 + 2 * REGIONS.indexOf(region)), lab.quick() ? 10 : 150));
            table.add(
                    region,
                    Lab.score(results, "arh", "mare"),
                    String.valueOf(results.model("arh").chosen().get("components")),
                    IntStream.rangeClosed(1, 12)
                            .mapToDouble(k -> Lab.score(results, "arh-" + k, "mare"))
                            .min()
                            .orElseThrow(),
                    Lab.score(results, "lstm-1", "mare"),
                    Lab.score(results, "lstm", "mare"),
                    String.valueOf(results.model("lstm").chosen().get("best-epoch")),
                    Lab.score(results, "mean", "mare"));
        }
        return List.of(table);
    }

    private static Pipeline pipeline(Curves curves, int epochs) {
        List<Object> models = new ArrayList<>(List.of(
                "arh",
                "mean",
                Map.of("use", "lstm", "with", Map.of("epochs", epochs)),
                Map.of(
                        "use",
                        "lstm",
                        "name",
                        "lstm-1",
                        "with",
                        Map.of(
                                "window",
                                1,
                                "learning-rate",
                                0.0001,
                                "patience",
                                5,
                                "stop-on",
                                "mare",
                                "retrain",
                                false,
                                "epochs",
                                epochs))));
        IntStream.rangeClosed(1, 12)
                .forEach(k -> models.add(Map.of("use", "arh", "name", "arh-" + k, "with", Map.of("components", k))));
        return Pipeline.of("temperature", curves)
                .with("models", models)
                .with("backtest", Map.of("test", 14, "validation", 15, "refit", "never", "metrics", List.of("mare")))
                .with("forecast", Map.of("levels", List.of(), "bounds", "none"));
    }

    /** Returns the years from 1950 to 2018 of one column, rescaled to [0.01, 1]. */
    private static Curves curves(List<String> months, int column) {
        double[] values = months.stream()
                .limit(12 * YEARS)
                .mapToDouble(line -> Double.parseDouble(line.split("\\s+", -1)[column]))
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return Curves.of(IntStream.range(0, YEARS)
                        .mapToObj(year -> Arrays.copyOfRange(values, 12 * year, 12 * year + 12))
                        .toArray(double[][]::new))
                .map(value -> 0.01 + 0.99 * (value - range.getMin()) / (range.getMax() - range.getMin()));
    }

    private static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file).stream()
                    .map(String::strip)
                    .filter(line -> line.matches("\\d{4}\\s.*"))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
