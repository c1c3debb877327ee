package org.curvecast.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What an R package measured and computed, on one BLAS thread. It is empty if the package is not installed. */
final class Peer {
    private static final String MARK = "measured ";
    private static final double TOLERANCE = 1e-6;

    /** By workload: the seconds, followed by the result. */
    private final Map<String, double[]> measured = new HashMap<>();

    /** Reads the lines that {@code measure} in harness.R printed. */
    Peer(String output) {
        output.lines().filter(line -> line.startsWith(MARK)).forEach(line -> {
            String[] words = line.strip().split(" ", -1);
            measured.put(
                    words[1],
                    Arrays.stream(words)
                            .skip(2)
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        });
    }

    /** Runs a script of this package's resources after harness.R, on the inputs in the suite's folder. */
    static Peer run(Bench bench, String rPackage, String script) throws IOException, InterruptedException {
        return run(bench, bench.effort(), rPackage, script);
    }

    static Peer run(Bench bench, Effort effort, String rPackage, String script)
            throws IOException, InterruptedException {
        try {
            String version = Processes.output(
                    rscript("-e", "cat(format(packageVersion('" + rPackage + "')), 'on', R.version.string)"));
            System.out.println(rPackage + " " + version);
        } catch (IOException absent) {
            System.err.println("Skipping " + rPackage + ": it needs Rscript on the PATH, and install.packages(\""
                    + rPackage + "\").");
            return new Peer("");
        }
        Path file = Files.writeString(bench.folder().resolve(script), resource("harness.R") + resource(script));
        Peer peer = new Peer(Processes.output(
                rscript(file, bench.folder(), effort.warmUps(), effort.rounds(), effort.millis() / 1000.0)));
        if (peer.measured.isEmpty()) {
            throw new IllegalStateException(script + " measured nothing");
        }
        return peer;
    }

    private static ProcessBuilder rscript(Object... arguments) {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of("Rscript"), Arrays.stream(arguments).map(String::valueOf))
                        .toList());
        for (String library : List.of("OPENBLAS", "OMP", "MKL", "BLIS")) {
            command.environment().put(library + "_NUM_THREADS", "1");
        }
        command.environment().put("VECLIB_MAXIMUM_THREADS", "1");
        return command;
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Peer.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    OptionalDouble seconds(String work) {
        return numbers(work).stream().mapToDouble(numbers -> numbers[0]).findAny();
    }

    /** Fails unless the peer's result is ours: times of different work must not be compared. */
    void requireResult(String work, double... ours) {
        requireResultWithin(work, TOLERANCE, ours);
    }

    /** Fails unless the results agree to a share of the peer's largest value. */
    void requireResultWithin(String work, double tolerance, double... ours) {
        numbers(work).ifPresent(numbers -> {
            double[] theirs = Arrays.copyOfRange(numbers, 1, numbers.length);
            double allowed =
                    tolerance * Arrays.stream(theirs).map(Math::abs).max().orElse(0);
            if (theirs.length != ours.length
                    || !IntStream.range(0, ours.length).allMatch(i -> Math.abs(ours[i] - theirs[i]) <= allowed)) {
                throw new IllegalStateException("The results of '" + work + "' differ. Ours: " + Arrays.toString(ours)
                        + ". The peer's: " + Arrays.toString(theirs));
            }
        });
    }

    private Optional<double[]> numbers(String work) {
        return measured.isEmpty()
                ? Optional.empty()
                : Optional.of(Objects.requireNonNull(measured.get(work), "The peer's script does not measure " + work));
    }
}
