package org.curvecast.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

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
                        new Comparison("c", 0.5, "far", new Peer("").seconds("c"), 10))))
                .isEqualTo("""
                        | Work | Curvecast | Against | Its time | Ratio | Target | Verdict |
                        | ---  | ---       | ---     | ---      | ---   | ---    | ---     |
                        | a    | 50.0 ms   | far     | 200 ms   | 4.00x | 3.00x  | met     |
                        | b    | 500 ms    | far     | 2.00 s   | 4.00x | 10.00x | MISSED  |
                        | c    | 500 ms    | far     | -        | -     | 10.00x | skipped |
                        """);
    }

    @Test
    void aPeerThatComputesSomethingElseIsNotCompared() {
        Peer peer = new Peer("Loading far\nmeasured fit 0.25 1 2 \n");
        assertThat(peer.seconds("fit")).hasValue(0.25);
        peer.requireResult("fit", 1, 2 + 1e-9);
        assertThatThrownBy(() -> peer.requireResult("fit", 1, 2.001)).hasMessageContaining("differ");
        assertThatThrownBy(() -> peer.requireResult("fit", 1, Double.NaN)).hasMessageContaining("differ");
        assertThatThrownBy(() -> peer.seconds("choose")).hasMessageContaining("does not measure choose");
    }
}
