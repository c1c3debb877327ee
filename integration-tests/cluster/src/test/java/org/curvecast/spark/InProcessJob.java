package org.curvecast.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Runs what spark-submit would on the tests' own Spark, which saves starting one for each job. */
public final class InProcessJob {
    private InProcessJob() {}

    /** Runs a job that must end with a status, and returns what it printed. */
    public static String run(int status, List<String> arguments) {
        PrintStream before = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        System.setErr(new PrintStream(printed, true, StandardCharsets.UTF_8));
        try {
            int actual = Main.execute(arguments.toArray(String[]::new));
            assertThat(actual).as(printed.toString(StandardCharsets.UTF_8)).isEqualTo(status);
            return printed.toString(StandardCharsets.UTF_8);
        } finally {
            System.setErr(before);
        }
    }
}
