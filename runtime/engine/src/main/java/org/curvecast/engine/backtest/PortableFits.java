package org.curvecast.engine.backtest;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.engine.model.PluginCall;

/** Holds the states of fits across series, each under a description of its fit, in a form that can go to another machine. */
public final class PortableFits implements Serializable {
    static final PortableFits NONE = new PortableFits(Map.of());

    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial") // The values are numbers, texts, arrays and such trees.
    private record Tree(int layout, LinkedHashMap<String, Object> values) implements Serializable {}

    private final HashMap<String, Tree> states = new HashMap<>();

    /** Leaves out a fit whose state cannot be had. Each machine then makes that one itself. */
    PortableFits(Map<String, Predictor> fits) {
        fits.forEach((fit, predictor) -> PluginCall.<Optional<Tree>>orElse(
                        () -> Optional.of(tree(predictor.state())), fault -> Optional.empty())
                .ifPresent(tree -> states.put(fit, tree)));
    }

    Optional<State> find(String fit) {
        return Optional.ofNullable(states.get(fit)).map(PortableFits::state);
    }

    private static Tree tree(State state) {
        LinkedHashMap<String, Object> values = new LinkedHashMap<>();
        for (String key : state.keys()) {
            Object value = state.get(key);
            if (value instanceof State branch) {
                value = tree(branch);
            } else if (value instanceof List) {
                value = state.states(key).stream().map(PortableFits::tree).toArray(Tree[]::new);
            } else if (value instanceof Predictor) {
                throw new InputException("Its state holds another predictor.");
            }
            values.put(key, value);
        }
        return new Tree(state.layout(), values);
    }

    private static State state(Tree tree) {
        State state = State.empty().withLayout(tree.layout());
        for (Map.Entry<String, Object> entry : tree.values().entrySet()) {
            state = with(state, entry.getKey(), entry.getValue());
        }
        return state;
    }

    private static State with(State state, String key, Object value) {
        if (value instanceof Tree branch) {
            return state.with(key, state(branch));
        }
        if (value instanceof Tree[] branches) {
            return state.with(
                    key, Arrays.stream(branches).map(PortableFits::state).toList());
        }
        if (value instanceof double[] array) {
            return state.with(key, array);
        }
        if (value instanceof double[][] matrix) {
            return state.with(key, matrix);
        }
        return value instanceof Double number ? state.with(key, number) : state.with(key, (String) value);
    }
}
