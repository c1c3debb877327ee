package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Runs commands to their end. */
final class Processes {
    private Processes() {}

    /**
     * Returns all that a command printed.
     *
     * @throws IOException with that text, if the command fails
     */
    static String output(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        process.getOutputStream().close();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(
                    String.join(" ", command.command()) + " exited with " + process.exitValue() + ":\n" + output);
        }
        return output;
    }

    /** Returns each command's median time. They take turns, so that a busy spell of the machine slows them alike. */
    static double[] seconds(Effort effort, ProcessBuilder... commands) throws IOException, InterruptedException {
        double[][] times = new double[commands.length][effort.rounds()];
        for (int round = -effort.warmUps(); round < effort.rounds(); round++) {
            for (int i = 0; i < commands.length; i++) {
                long start = System.nanoTime();
                output(commands[i]);
                if (round >= 0) {
                    times[i][round] = (System.nanoTime() - start) / 1e9;
                }
            }
        }
        return Arrays.stream(times)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[each.length / 2])
                .toArray();
    }
}
