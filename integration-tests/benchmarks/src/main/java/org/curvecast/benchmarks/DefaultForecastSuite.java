package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalDouble;

/** The default model on three years of half-hourly demand with covariates and bands, as whole processes. */
final class DefaultForecastSuite implements Suite {
    private static final String PIPELINE = """
            data: { file: victoria.csv, value: demand, curve: day, covariates: [temperature, holiday] }
            models: [auto]
            backtest: { test: 91 }
            """;

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        Files.copy(bench.data("electricity-victoria.csv"), bench.folder().resolve("victoria.csv"));
        Files.writeString(bench.folder().resolve("victoria.yaml"), PIPELINE);
        // Each process is long enough to be timed well with few rounds.
        Effort effort = new Effort(1, Math.min(3, bench.effort().rounds()), 0);
        double[] seconds = Processes.seconds(
                effort,
                command(bench, "forecast victoria.csv --value demand --curve day --covariates temperature,holiday"),
                command(bench, "run victoria.yaml --out out"));
        return List.of(
                new Comparison("Victoria, forecast with bands", seconds[0], "The limit", OptionalDouble.of(10), 1),
                new Comparison("Victoria, 91 origins with bands", seconds[1], "The limit", OptionalDouble.of(40), 1));
    }

    private static ProcessBuilder command(Bench bench, String words) {
        ProcessBuilder command = bench.curvecast((words + " --threads 2").split(" "));
        command.environment().put("CURVECAST_OPTS", "-Xmx1g");
        return command.directory(bench.folder().toFile());
    }
}
