package org.curvecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class StateTest {
    @Test
    void givesBackEachTypeWithTheKeysInOrder() {
        State leaf = State.empty().with("k", 3);
        State state = State.empty()
                .with("text", "ridge")
                .with("array", new double[] {1, 2})
                .with("matrix", new double[][] {{1}, {2}})
                .with("branch", leaf)
                .with("list", List.of(leaf, leaf));
        assertThat(state.keys()).containsExactly("text", "array", "matrix", "branch", "list");
        assertThat(state.text("text")).isEqualTo("ridge");
        assertThat(state.array("array")).containsExactly(1, 2);
        assertThat(state.matrix("matrix")).isDeepEqualTo(new double[][] {{1}, {2}});
        assertThat(state.state("branch").integer("k")).isEqualTo(3);
        assertThat(state.get("list")).isEqualTo(List.of(leaf, leaf));
        assertThat(State.empty().keys()).isEmpty();
    }

    @Test
    void sharesNoArrayWithItsCaller() {
        double[][] matrix = {{1}};
        State state = State.empty().with("matrix", matrix).with("array", matrix[0]);
        matrix[0][0] = 9;
        state.matrix("matrix")[0][0] = 9;
        ((double[][]) state.get("matrix"))[0][0] = 9;
        ((double[]) state.get("array"))[0] = 9;
        assertThat(state.matrix("matrix")[0]).containsExactly(1);
        assertThat(state.array("array")).containsExactly(1);
    }

    @Test
    void aDamagedStateIsTheFaultOfTheInput() {
        State state = State.empty().with("k", 2.5);
        assertThatThrownBy(() -> state.array("mean"))
                .isInstanceOf(InputException.class)
                .hasMessage("The model's state has no array 'mean'. Fit the model again.");
        assertThatThrownBy(() -> state.text("k")).hasMessageContaining("no text 'k'");
        assertThatThrownBy(() -> state.integer("k")).hasMessageContaining("no whole number 'k'");
    }

    @Test
    void refusesARaggedMatrix() {
        assertThatThrownBy(() -> State.empty().with("m", new double[][] {{1}, {1, 2}}))
                .hasMessageContaining("'m'");
    }
}
