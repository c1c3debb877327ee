package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/**
 * What one long process used. Its CPU time and memory are sampled, so they miss its last 20 ms.
 *
 * @param seconds the time from its start to its end
 * @param cpuSeconds the CPU time of all its threads
 * @param peakBytes the most resident memory, where the system is Linux
 */
record Usage(double seconds, double cpuSeconds, OptionalDouble peakBytes) {
    /**
     * Runs a command with its standard output in a file.
     *
     * @throws IOException with its standard error, if the command fails
     */
    static Usage of(ProcessBuilder command, Path output) throws IOException, InterruptedException {
        Path errors = output.resolveSibling(output.getFileName() + ".errors");
        command.redirectOutput(output.toFile()).redirectError(errors.toFile());
        long start = System.nanoTime();
        Process process = command.start();
        process.getOutputStream().close();
        Duration cpu = Duration.ZERO;
        long peak = 0;
        while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
            cpu = process.info().totalCpuDuration().orElse(cpu);
            peak = Math.max(peak, peakBytes(process));
        }
        double seconds = (System.nanoTime() - start) / 1e9;
        if (process.exitValue() != 0) {
            throw new IOException(String.join(" ", command.command()) + " exited with " + process.exitValue() + ":\n"
                    + Files.readString(errors));
        }
        return new Usage(
                seconds, cpu.toNanos() / 1e9, peak > 0 ? OptionalDouble.of((double) peak) : OptionalDouble.empty());
    }

    /** Compares the peak with a peer's, where the system tells it. */
    Optional<Comparison> memoryBeside(String work, String peer, OptionalDouble theirs) {
        return peakBytes.stream()
                .mapToObj(ours -> new Comparison(work, Unit.BYTES, ours, peer, theirs))
                .findAny();
    }

    private static long peakBytes(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToLong(line -> 1024 * Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException endedOrNotLinux) {
            return 0;
        }
    }
}
