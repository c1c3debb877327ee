package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.curvecast.fixtures.PluginJar;

/** The El Niño example with {@code arh} alone, as a whole process, and what plugins that it does not use add to that. */
final class StartupSuite implements Suite {
    private static final int PAYLOAD_BYTES = 5 << 20;
    private static final double WITHIN_A_TENTH = 1 / 1.1;

    private static final String UNUSED_PLUGIN = """
            package unused;

            import java.util.List;
            import org.curvecast.api.*;

            public final class Unused implements Plugin, Metric {
                public List<Metric> metrics() { return List.of(this); }
                public String name() { return "unused-NUMBER"; }
                public String summary() { return "The first value of the forecast."; }
                public Loss loss(LossRequest request) { return Loss.of(request.forecast()[0]); }
            }
            """;

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        int count = bench.effort().size(20, 2);
        String unused = writeUnusedPlugins(bench, count).toString();
        if (!Processes.output(bench.curvecast("plugins", "list", "--plugins", unused))
                .contains("unused-" + count)) {
            throw new IllegalStateException("The unused plugins were not accepted, so they would cost nothing");
        }
        ProcessBuilder crowded = elNino(bench);
        crowded.command().addAll(List.of("--plugins", unused));
        double[] seconds = Processes.seconds(bench.effort().atMost(1, 5), elNino(bench), crowded);
        return List.of(
                new Comparison(
                        "El Nino arh run, whole process",
                        seconds[0],
                        "One second",
                        OptionalDouble.of(1),
                        WITHIN_A_TENTH),
                new Comparison(
                        "The same with " + count + " unused plugins",
                        seconds[1],
                        "Without them",
                        OptionalDouble.of(seconds[0]),
                        WITHIN_A_TENTH));
    }

    private static ProcessBuilder elNino(Bench bench) {
        String example = Bench.distribution().resolve("examples/elnino.yaml").toString();
        return bench.curvecast(
                "run",
                example,
                "--set",
                "models=[arh]",
                "--out",
                bench.folder().resolve("out").toString());
    }

    /** The jars are heavy, so that reading or unpacking them at each start would show. */
    private static Path writeUnusedPlugins(Bench bench, int count) throws IOException {
        Path folder = Files.createDirectory(bench.folder().resolve("unused"));
        byte[] payload = new byte[PAYLOAD_BYTES];
        new Random(1).nextBytes(payload);
        for (int i = 1; i <= count; i++) {
            new PluginJar()
                    .source(UNUSED_PLUGIN.replace("NUMBER", Integer.toString(i)))
                    .provider("unused.Unused")
                    .entry("unused/payload", payload)
                    .write(folder.resolve("unused-" + i + ".jar"));
        }
        return folder;
    }
}
