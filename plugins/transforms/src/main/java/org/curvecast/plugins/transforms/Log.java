package org.curvecast.plugins.transforms;

import java.util.List;
import java.util.Optional;
import org.curvecast.api.FittedTransform;
import org.curvecast.api.Option;
import org.curvecast.api.State;
import org.curvecast.api.Transform;
import org.curvecast.api.TransformRequest;

/** The natural logarithm of each value, which turns factors into sums. It is {@link Power} with lambda 0. */
final class Log implements Transform {
    @Override
    public String name() {
        return "log";
    }

    @Override
    public String summary() {
        return "Takes the logarithm of each value, for data whose swings grow in proportion to its level.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Power.OFFSET);
    }

    @Override
    public FittedTransform fit(TransformRequest request) {
        return Power.fit(name(), request, Optional.of(0.0));
    }

    @Override
    public FittedTransform restore(State state) {
        return Power.from(name(), state);
    }
}
