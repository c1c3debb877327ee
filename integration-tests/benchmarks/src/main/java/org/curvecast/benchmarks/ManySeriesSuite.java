package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.registry.Registry;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Thousands of series forecast by {@code arh}. many-series.R holds far's side. */
public final class ManySeriesSuite implements Suite {
    private static final String LOOPED = "looped";
    private static final String FIXED =
            " --set models.arh.with.components=5 --set forecast.levels=[] --set forecast.bounds=none";

    ManySeriesSuite() {}

    @Override
    public Set<String> peers() {
        return Set.of("far");
    }

    @Override
    public List<Comparison> run(Bench bench) throws Exception {
        int count = bench.effort().size(10_000, 20);
        Input all = Input.write(bench, "all.csv", count);
        Input tenth = Input.write(bench, "tenth.csv", count / 10);
        // Enough for compiling, which has a core to itself beside one thread, to be a small part of the work.
        Input some = Input.write(bench, "some.csv", count * 3 / 10);
        bench.warmUp();

        Peer far = Peer.run(bench, bench.effort().once(), "far", "many-series.R", Map.of());
        Run fixed = forecast(bench, all, 1, FIXED);
        far.requireResult("loop", fixed.forecasts(tenth.series()));
        Inputs.write(
                bench.folder().resolve(LOOPED),
                IntStream.range(0, tenth.series())
                        .mapToObj(Meters::curves)
                        .flatMap(Arrays::stream)
                        .toArray(double[][]::new));
        try (Work work = new Work(bench.folder())) {
            far.requireResult("loop", work.loop());
        }
        double loop = Jmh.seconds(bench, Work.class, "loop");
        Run whole = forecast(bench, all, 2, "");
        Run part = forecast(bench, tenth, 2, "");
        Run one = forecast(bench, some, 1, "");
        Run two = forecast(bench, some, 2, "");
        if (Files.mismatch(one.output(), two.output()) >= 0) {
            throw new IllegalStateException("The forecasts of one thread and of two differ");
        }

        double fromFile = fixed.usage().seconds() / count;
        OptionalDouble farFromFile = far.seconds("loop").stream()
                .map(seconds -> seconds
                        + far.seconds("read").orElseThrow()
                        + far.seconds("write").orElseThrow())
                .map(seconds -> seconds / tenth.series())
                .findAny();
        List<List<String>> costs = new ArrayList<>(List.of(
                cost("5 components, no bands, curves in memory", loop / tenth.series(), OptionalDouble.empty()),
                fixed.cost("The same from file to file"),
                whole.cost("Default options with bands, from file to file")));
        farFromFile.ifPresent(seconds ->
                costs.add(cost("R's far, 5 components, no bands, from file to file", seconds, OptionalDouble.empty())));
        String peak = "Peak memory for " + count + " series";
        bench.addTable(
                "cost", Table.of(List.of("Work", "Measured, per series", "Estimate for a million", peak), costs));

        List<Comparison> rows = new ArrayList<>(List.of(
                new Comparison(
                        some.series() + " series with bands, 2 threads",
                        two.usage().seconds(),
                        "1 thread",
                        OptionalDouble.of(one.usage().seconds()),
                        1.6),
                new Comparison(
                        count + " series with bands in 2 GB",
                        whole.usage().seconds(),
                        tenth.series() + " series",
                        OptionalDouble.of(part.usage().seconds()),
                        1 / 11.0),
                new Comparison(
                        tenth.series() + " series in memory, k = 5, no bands", loop, "far", far.seconds("loop"), 10),
                new Comparison("The same from file to file, per series", Unit.SECONDS, fromFile, "far", farFromFile)));
        forecast(bench, tenth, 1, FIXED)
                .usage()
                .memoryBeside(tenth.series() + " series from file to file, peak memory", "far", far.peakBytes())
                .ifPresent(rows::add);
        return rows;
    }

    private static List<String> cost(String work, double seconds, OptionalDouble peakBytes) {
        return List.of(
                work,
                Unit.SECONDS.format(seconds),
                String.format(Locale.ROOT, "%.2f core-hours", 1e6 * seconds / 3600),
                peakBytes.isPresent() ? Unit.BYTES.format(peakBytes.getAsDouble()) : "-");
    }

    private static Run forecast(Bench bench, Input input, int threads, String flags)
            throws IOException, InterruptedException {
        String words = "forecast " + input.file() + " --series meter --model arh --threads " + threads + flags;
        ProcessBuilder command = bench.curvecast(words.split(" "));
        command.environment().put("CURVECAST_OPTS", "-Xmx2g");
        Path output = Files.createTempFile(bench.folder(), "forecast", ".csv");
        Run run = new Run(input.series(), Usage.of(command, output), output);
        run.requireComplete(flags.isEmpty() ? "upper95" : "forecast");
        return run;
    }

    /** The engine on the series of far's loop, in memory. JMH needs this public, and subclasses it. */
    @State(Scope.Benchmark)
    public static class Work implements AutoCloseable {
        private final List<Curves> meters;
        private final Registry registry;

        /** Reads the series of the running suite. */
        public Work() {
            this(Jmh.folder());
        }

        Work(Path folder) {
            Curves joined = Inputs.read(folder.resolve(LOOPED));
            meters = IntStream.range(0, joined.size() / Meters.DAYS)
                    .mapToObj(meter -> Curves.of(
                            joined.skip(meter * Meters.DAYS).first(Meters.DAYS).toArray()))
                    .toList();
            registry = Bench.plugins(folder);
        }

        /** Runs a whole pipeline on each series, and returns the forecasts end to end. */
        @Benchmark
        public double[] loop() {
            Curvecast engine = Curvecast.of(registry).withThreads(1);
            return meters.stream()
                    .map(curves -> engine.forecast(Pipeline.of("load", curves)
                            .withModels("arh")
                            .with("models.arh.with.components", 5)
                            .with("forecast", Map.of("levels", List.of(), "bounds", "none"))))
                    .flatMapToDouble(results -> Arrays.stream(
                            results.models().get(0).forecast().get(0).values()))
                    .toArray();
        }

        @TearDown
        @Override
        public void close() {
            registry.close();
        }
    }

    private record Input(String file, int series) {
        static Input write(Bench bench, String file, int series) throws IOException {
            Meters.write(bench.folder().resolve(file), series);
            return new Input(file, series);
        }
    }

    private record Run(int series, Usage usage, Path output) {
        void requireComplete(String lastColumn) throws IOException {
            List<String> lines = Files.readAllLines(output);
            if (lines.size() != 1 + series * Meters.HOURS
                    || !lines.get(0).endsWith(lastColumn + ",issued,observed")
                    || lines.stream().anyMatch(line -> line.matches(".*,,[^,]*,[01]"))) {
                throw new IllegalStateException("The forecast of " + series + " series lacks rows or bands");
            }
        }

        /** Returns the forecasts of the first series, from an output without bands. */
        double[] forecasts(int count) throws IOException {
            List<String> lines = Files.readAllLines(output);
            int column = List.of(lines.get(0).split(",", -1)).indexOf("forecast");
            return lines.subList(1, 1 + count * Meters.HOURS).stream()
                    .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[column]))
                    .toArray();
        }

        List<String> cost(String work) {
            return ManySeriesSuite.cost(work, usage.cpuSeconds() / series, usage.peakBytes());
        }
    }
}
