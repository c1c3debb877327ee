package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes end with status 2 and a message that gives the place and the fix. */
class BadInputIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"validate", "run"})
    void listsEveryProblemOfADescriptorAtOnce(String command) throws Exception {
        Workspace user = Workspace.in(folder);
        Files.copy(Distribution.example("elnino.csv"), user.path("elnino.csv"));
        user.write("p.yaml", """
                data:
                  file: elnin.csv
                models:
                  - naiv
                  - { use: arh, with: { component: 3 } }
                  - { use: arh, name: other, with: { order: 0 } }
                backtset:
                  test: 5
                """);

        Outcome refused = user.run(command, "p.yaml").expect(2);

        assertThat(refused.err().lines())
                .anySatisfy(line -> assertThat(line).startsWith("p.yaml:2:").contains("elnin.csv", "elnino.csv"))
                .anySatisfy(line -> assertThat(line).startsWith("p.yaml:4:").contains("Did you mean 'naive'?"))
                .anySatisfy(line -> assertThat(line).startsWith("p.yaml:5:").contains("Did you mean 'components'?"))
                .anySatisfy(line -> assertThat(line).startsWith("p.yaml:6:").contains("'order'", "at least 1"))
                .anySatisfy(line -> assertThat(line).startsWith("p.yaml:7:").contains("Did you mean 'backtest'?"));
        assertThat(refused.out()).isEmpty();
        assertThat(user.path("curvecast-out")).doesNotExist();
    }

    @Test
    void namesTheLineThatAsksForMoreCurvesThanThereAre() throws Exception {
        Workspace user = Workspace.in(folder);
        Files.copy(Distribution.example("elnino.csv"), user.path("elnino.csv"));
        user.write("p.yaml", "data: { file: elnino.csv }\nmodels: [arh]\nbacktest:\n  test: 100\n");

        assertThat(user.run("run", "p.yaml").expect(2).err().lines())
                .anySatisfy(line -> assertThat(line).startsWith("p.yaml:4:").contains("61"));
    }

    @Test
    void neverReplacesItsOwnInput() throws Exception {
        Workspace user = Workspace.in(folder);
        Files.copy(Distribution.example("elnino.csv"), user.path("forecast.csv"));
        user.write("p.yaml", "data: { file: forecast.csv }\n");

        assertThat(user.run("run", "p.yaml", "--out", ".").expect(2).err()).contains("forecast.csv", "--out");
        assertThat(user.path("forecast.csv")).hasSameBinaryContentAs(Distribution.example("elnino.csv"));
    }
}
