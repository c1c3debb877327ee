package org.curvecast.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HarnessTest {
    @Test
    void findsSuitesByNameAndSuggestsTheNearest() throws IOException, ReflectiveOperationException {
        Suites suites = new Suites();
        assertThat(suites.names()).contains("arh", "startup");
        for (String name : suites.names()) {
            assertThat(suites.get(name).getClass().getSimpleName())
                    .isEqualToIgnoringCase(name.replace("-", "") + "Suite");
        }
        assertThatThrownBy(() -> suites.get("ahr")).hasMessageEndingWith("Did you mean 'arh'?");
    }

    @Test
    void theVerdictFollowsTheRatio() {
        assertThat(Table.of(List.of(
                        new Comparison("a", 0.05, "far", OptionalDouble.of(0.2), 3),
                        new Comparison("b", 0.5, "far", OptionalDouble.of(2), 10),
                        new Comparison("c", 0.5, "far", OptionalDouble.empty(), 10),
                        new Comparison("d", Unit.BYTES, 200 << 20, "far", OptionalDouble.of(100 << 20)),
                        new Comparison("e", Unit.ERROR, 0.8, "far", OptionalDouble.of(1)))))
                .isEqualTo("""
                        | Work | Curvecast | Against | Theirs | Ratio | Target | Verdict |
                        | ---  | ---       | ---     | ---    | ---   | ---    | ---     |
                        | a    | 50.0 ms   | far     | 200 ms | 4.00x | 3.00x  | met     |
                        | b    | 500 ms    | far     | 2.00 s | 4.00x | 10.00x | MISSED  |
                        | c    | 500 ms    | far     | -      | -     | 10.00x | skipped |
                        | d    | 200 MB    | far     | 100 MB | 0.50x | -      | BEHIND  |
                        | e    | 0.8000    | far     | 1.000  | 1.25x | -      | ahead   |
                        """);
    }

    @Test
    void thePageGetsTheRowsOfPeersWithTheirLossesAndNoTargets() {
        assertThat(Table.ofPeers(
                        List.of(
                                new Comparison("a", 0.5, "far", OptionalDouble.of(0.2), 3),
                                new Comparison("b", 0.5, "The limit", OptionalDouble.of(2), 1)),
                        Set.of("far")))
                .isEqualTo("""
                        | Work | Curvecast | Against | Theirs | Ratio |
                        | ---  | ---       | ---     | ---    | ---   |
                        | a    | 500 ms    | far     | 200 ms | 0.40x |
                        """);
    }

    @Test
    void aTableReplacesOnlyWhatLiesBetweenItsMarkers(@TempDir Path folder) throws IOException {
        String other = "<!-- table arh-2 -->\nkept\n<!-- end arh-2 -->\n";
        Path page = Files.writeString(
                folder.resolve("results.md"), other + "<!-- table arh -->\nold\n<!-- end arh -->\nAfter\n");
        Pages.of(page).write("arh", "first");
        Pages.of(page).write("arh", "| $1 |\n");
        assertThat(page).hasContent(other + "<!-- table arh -->\n\n| $1 |\n\n<!-- end arh -->\nAfter\n");
        assertThatThrownBy(() -> Pages.of(page).write("sfar", "new")).hasMessageContaining("<!-- table sfar -->");
    }

    @Test
    void aPeerThatComputesSomethingElseIsNotCompared() {
        Peer peer = new Peer("Loading far\nmeasured fit 0.25 1 2 \n", OptionalDouble.empty());
        assertThat(peer.seconds("fit")).hasValue(0.25);
        peer.requireResult("fit", 1, 2 + 1e-9);
        assertThatThrownBy(() -> peer.requireResult("fit", 1, 2.001)).hasMessageContaining("differ");
        assertThatThrownBy(() -> peer.requireResult("fit", 1, Double.NaN)).hasMessageContaining("differ");
        assertThatThrownBy(() -> peer.seconds("choose")).hasMessageContaining("does not measure choose");
    }
}
