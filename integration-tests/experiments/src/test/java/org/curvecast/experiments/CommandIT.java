package org.curvecast.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandIT {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    private int run(String... arguments) {
        return new Experiments()
                .command()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(arguments);
    }

    @Test
    void aMissingDataSetSkipsItsExperimentAndTheNextStillRuns(@TempDir Path empty) {
        assertThat(run("--quick", "--repetitions", "2", "--data", empty.toString(), "pedestrians", "sfar-operator"))
                .isZero();

        assertThat(out.toString())
                .containsSubsequence("Skipped", "pedestrians-flagstaff-2016.csv", "sugrrants", "--data")
                .containsSubsequence("over 2 simulations", "| Norm | n | k |", "| 0.9 | 200 | 1 | 0.111 |");
    }

    @Test
    void anUnknownNameIsRefusedBeforeAnythingRuns() {
        assertThat(run("sfar-operator", "elnino")).isEqualTo(2);

        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("no experiment 'elnino'", "el-nino");
    }

    @Test
    void noRepetitionsAreRefused() {
        assertThat(run("--repetitions", "0")).isEqualTo(2);

        assertThat(err.toString()).contains("at least 1");
    }
}
