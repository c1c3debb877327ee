package org.curvecast.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;

/** Ten million rows read into curves within a small heap, beside a bare scan of them and beside a tenth of them. */
final class ReaderSuite implements Suite {
    private static final int MINUTES = 1440;
    private static final int DAYS = 695;

    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        Path large = write(bench.folder().resolve("large.csv"), 10 * DAYS);
        Path small = write(bench.folder().resolve("small.csv"), DAYS);
        double[] seconds = Processes.seconds(
                bench.effort(),
                process("read", large, 10 * DAYS),
                process("scan", large, 10 * DAYS),
                process("read", small, DAYS));
        String work = "Read 10 million rows in 512 MB";
        return List.of(
                new Comparison(work, seconds[0], "FastCSV's scan", OptionalDouble.of(seconds[1]), 1 / 3.0),
                new Comparison(work, seconds[0], "1 million rows", OptionalDouble.of(seconds[2]), 1 / 12.0));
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
