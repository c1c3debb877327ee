package org.curvecast.plugins.auto;

import org.curvecast.api.Predictor;
import org.curvecast.api.State;

/** A fitted candidate that has weight. */
record Member(String label, Predictor predictor, Weight weight) {
    static Member restore(State state) {
        return new Member(state.text("label"), state.predictor("model"), Weight.restore(state.state("weight")));
    }

    State state() {
        return State.empty().with("label", label).with("model", predictor).with("weight", weight.state());
    }
}
