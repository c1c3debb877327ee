package org.curvecast.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;

/** Ten million rows read into curves within a small heap, beside a bare scan of them and beside a tenth of them. */
final class ReaderSuite implements Suite {
    private static final int MINUTES = 1440;

    @Override
    public Set<String> peers() {
        return Set.of("FastCSV's scan");
    }

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        int days = bench.effort().size(695, 7);
        Path large = write(bench.folder().resolve("large.csv"), 10 * days);
        Path small = write(bench.folder().resolve("small.csv"), days);
        double[] seconds = Processes.seconds(
                bench.effort().atMost(0, 3),
                process("read", large, 10 * days),
                process("scan", large, 10 * days),
                process("read", small, days));
        String work = "Read " + rows(10 * days) + " in 512 MB";
        return List.of(
                new Comparison(work, seconds[0], "FastCSV's scan", OptionalDouble.of(seconds[1]), 1 / 3.0),
                new Comparison(work, seconds[0], rows(days), OptionalDouble.of(seconds[2]), 1 / 12.0));
    }

    private static String rows(int days) {
        return String.format(Locale.ROOT, "%,d rows", days * MINUTES);
    }

    private static Path write(Path file, int days) throws IOException {
        Random random = new Random(1);
        LocalDateTime start = LocalDate.of(2000, 1, 1).atStartOfDay();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("time,load\n");
            for (int minute = 0; minute < days * MINUTES; minute++) {
                out.write(start.plusMinutes(minute) + "," + random.nextInt(1_000_000) / 100.0 + "\n");
            }
        }
        return file;
    }

    private static ProcessBuilder process(String work, Path file, int days) {
        return new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx512m",
                "-XX:+UseParallelGC",
                "-cp",
                System.getProperty("java.class.path"),
                ReaderProcess.class.getName(),
                work,
                file.toString(),
                Integer.toString(days * MINUTES));
    }
}
