package org.curvecast.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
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
    void figuresAreWellFormedImagesWithFiniteCoordinates(@TempDir Path folder) throws Exception {
        assertThat(run(
                        "--quick",
                        "--repetitions",
                        "1",
                        "--figures",
                        folder.toString(),
                        "sfar-operator",
                        "arbx-conditions"))
                .isZero();

        for (String name : List.of("sfar-1", "sfar-2", "arbx-1", "arbx-2", "arbx-3", "arbx-4", "arbx-5", "arbx-6")) {
            Path file = folder.resolve(name + ".svg");
            assertThat(DocumentBuilderFactory.newInstance()
                            .newDocumentBuilder()
                            .parse(file.toFile())
                            .getElementsByTagName("path")
                            .getLength())
                    .isGreaterThan(2);
            assertThat(file).content().doesNotContain("NaN", "Infinity");
        }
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
