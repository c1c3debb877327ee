package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.curvecast.engine.Curvecast;
import org.curvecast.registry.Registry;

/** The peak resident memory of whole processes that do one job on one CSV file, each with its default settings. */
final class MemorySuite implements Suite {
    private static final String NO_BANDS = " --set forecast.levels=[] --set forecast.bounds=none";
    private static final String ALIGNMENT = """
            data: { file: waves.csv, curve: row }
            models: [naive]
            backtest: { test: 1, metrics: [{ use: amplitude-distance, with: { points: %d } }] }
            forecast: { levels: [], bounds: none }
            """;

    @Override
    public Set<String> peers() {
        return Set.of("far", "fdasrvf", "stlf");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        bench.warmUp();
        return Stream.of(arh(bench), alignment(bench), smoothing(bench))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Comparison> arh(Bench bench) throws IOException, InterruptedException {
        double[][] curves;
        try (Registry registry = Bench.plugins(bench.folder())) {
            curves = Inputs.rows(Curvecast.of(registry), ArhSuite.simulated(bench.effort()));
        }
        Inputs.writeCsv(bench.folder().resolve("simulated.csv"), curves);
        int components = 81;
        Peer far = Peer.run(bench, bench.effort().once(), "far", "memory-far.R", Map.of("components", components));
        Usage ours = use(
                bench,
                "forecast simulated.csv --curve row --model arh --set models.arh.with.components=" + components
                        + NO_BANDS);
        far.requireResult("job", forecast(bench));
        String work = "arh forecast, " + curves.length + " curves of " + curves[0].length + " points";
        return ours.memoryBeside(work + ", k = " + components, "far", far.peakBytes());
    }

    private static Optional<Comparison> alignment(Bench bench) throws IOException, InterruptedException {
        int points = bench.effort().size(365, 101);
        double[][] pair = AlignmentSuite.pair(points);
        // The naive forecast of the last curve is the one before it, so its score is the distance of the pair.
        Inputs.writeCsv(bench.folder().resolve("waves.csv"), new double[][] {pair[1], pair[0], pair[1]});
        Files.writeString(bench.folder().resolve("waves.yaml"), ALIGNMENT.formatted(points));
        Peer fdasrvf = Peer.run(bench, bench.effort().once(), "fdasrvf", "memory-fdasrvf.R", Map.of());
        Usage ours = use(bench, "run waves.yaml --out out");
        double[] scores = column(bench.folder().resolve("out/scores.csv"), "value");
        fdasrvf.requireResultWithin("job", AlignmentSuite.TOLERANCE, scores[0]);
        return ours.memoryBeside("Aligning two curves of " + points + " points", "fdasrvf", fdasrvf.peakBytes());
    }

    private static Optional<Comparison> smoothing(Bench bench) throws IOException, InterruptedException {
        int days = bench.effort().size(Meters.DAYS, 21);
        Inputs.writeCsv(bench.folder().resolve("meter.csv"), Arrays.copyOf(Meters.curves(0), days));
        Peer stlf = Peer.run(bench, bench.effort().once(), "forecast", "memory-forecast.R", Map.of());
        Usage ours = use(
                bench, "forecast meter.csv --curve row --model stl-ets --set models.stl-ets.with.period=7" + NO_BANDS);
        // The methods differ, so only the number of points that they forecast can agree.
        stlf.requireResult("job", forecast(bench).length);
        String work = "stl-ets forecast, " + days + " curves of " + Meters.HOURS + " points";
        return ours.memoryBeside(work, "stlf", stlf.peakBytes());
    }

    private static Usage use(Bench bench, String words) throws IOException, InterruptedException {
        return Usage.of(
                bench.curvecast((words + " --threads 1").split(" ")),
                bench.folder().resolve("printed"));
    }

    private static double[] forecast(Bench bench) throws IOException {
        return column(bench.folder().resolve("printed"), "forecast");
    }

    private static double[] column(Path file, String name) throws IOException {
        List<String> lines = Files.readAllLines(file);
        int index = List.of(lines.get(0).split(",", -1)).indexOf(name);
        return lines.stream()
                .skip(1)
                .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[index]))
                .toArray();
    }
}
