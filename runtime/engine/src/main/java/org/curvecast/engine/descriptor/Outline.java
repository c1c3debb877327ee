package org.curvecast.engine.descriptor;

import java.util.List;
import org.curvecast.api.Option;

/** The kinds of mapping in a descriptor, with the keys that the planner allows in each. */
public enum Outline {
    TOP(Shape.TOP),
    DATA(Shape.DATA),
    BACKTEST(Shape.BACKTEST),
    FORECAST(Shape.FORECAST),
    BOUNDS(Shape.BOUNDS),
    MODEL(Shape.MODEL),
    TRANSFORM(Shape.TRANSFORM),
    METRIC(Shape.METRIC);

    @SuppressWarnings("ImmutableEnumChecker") // A shape holds immutable lists.
    private final Shape shape;

    Outline(Shape shape) {
        this.shape = shape;
    }

    /** Returns the keys that hold plain values. */
    public List<Option<?>> options() {
        return shape.options();
    }

    /** Returns the other keys. */
    public List<String> parts() {
        return shape.parts();
    }
}
