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
            backtest: { test: %d }
            """;

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        Files.copy(bench.data("electricity-victoria.csv"), bench.folder().resolve("victoria.csv"));
        int origins = bench.effort().size(91, 1);
        Files.writeString(bench.folder().resolve("victoria.yaml"), PIPELINE.formatted(origins));
        bench.warmUp();
        double[] seconds = Processes.seconds(
                bench.effort().once(),
                command(bench, "forecast victoria.csv --value demand --curve day --covariates temperature,holiday"),
                command(bench, "run victoria.yaml --out out"));
        String backtest = "Victoria, " + origins + " origins with bands";
        return List.of(
                new Comparison("Victoria, forecast with bands", seconds[0], "The limit", OptionalDouble.of(10), 1),
                new Comparison(backtest, seconds[1], "The limit", OptionalDouble.of(40), 1));
    }

    private static ProcessBuilder command(Bench bench, String words) {
        ProcessBuilder command = bench.curvecast((words + " --threads 2").split(" "));
        command.environment().put("CURVECAST_OPTS", "-Xmx1g");
        return command;
    }
}
