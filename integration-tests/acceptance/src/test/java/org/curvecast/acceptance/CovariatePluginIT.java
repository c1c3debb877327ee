package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.fixtures.PluginJar;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's estimator that reads a covariate. */
class CovariatePluginIT {
    @TempDir
    Path folder;

    private Path jar(String api, UnaryOperator<String> edit) throws IOException {
        String page = Files.readString(Distribution.FOLDER.resolve("docs/plugin-covariates.md"));
        return new PluginJar()
                .source(edit.apply(page.split("```(java)?\\R", -1)[1]))
                .provider("example.Follower")
                .header("Curvecast-Api", api)
                .write(Files.createDirectories(folder.resolve("plugins")).resolve("follower.jar"));
    }

    @Test
    void itKeepsTheContractsAndFollowsTheColumnThatItsOptionNames() throws Exception {
        Workspace user = Workspace.in(folder);
        user.run("plugins", "check", jar("0.1.0", text -> text)).expect(0);
        // The load is 100 plus twice the heat, which is known for one more day.
        user.write(
                "load.csv",
                IntStream.range(0, 2 * 21)
                        .mapToObj(i -> "2024-01-%02d %02d:00,%s,%d\n"
                                .formatted(1 + i / 2, 12 * (i % 2), i < 40 ? 100 + 2 * heat(i) : "", heat(i)))
                        .collect(Collectors.joining("", "time,load,Heat\n", "")));
        String pipeline = """
                data: { file: load.csv, value: load, curve: day }
                models: [{ use: follower, with: { driver: %s } }]
                forecast: { levels: [] }
                """;

        user.run("run", user.write("a.yaml", pipeline.formatted("heat")), "--plugins", "plugins", "--out", "out")
                .expect(0);
        Outcome misspelt =
                user.run("validate", user.write("b.yaml", pipeline.formatted("heet")), "--plugins", "plugins");

        assertThat(user.read("out/forecast.csv").lines().skip(1))
                .hasSize(2)
                .allMatch(row -> Math.abs(Double.parseDouble(row.split(",", -1)[6]) - 100 - 2 * heat(40)) < 1e-9);
        assertThat(misspelt.expect(2).err()).contains("'heet'", "Did you mean 'Heat'?");
    }

    private static int heat(int row) {
        return row / 2 * (row / 2) % 11;
    }

    @Test
    void aPluginOfTheFirstReleaseIsOnlyToldOfANewerContract() throws Exception {
        Path careless = jar("0.1.0", text -> text.replace("driver.size() - 1", "last + history.lead()"));

        assertThat(Workspace.in(folder)
                        .run("plugins", "check", careless)
                        .expect(0)
                        .err())
                .contains("note: The estimator 'follower' breaks 'covariates'", "ends before lead() does");
    }
}
