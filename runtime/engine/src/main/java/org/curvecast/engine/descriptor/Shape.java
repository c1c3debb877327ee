package org.curvecast.engine.descriptor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvecast.api.Option;
import org.curvecast.data.DataKeys;
import org.curvecast.engine.plan.Keys;

/**
 * The keys that one kind of mapping may hold.
 *
 * @param owner what messages call it
 * @param options the keys that hold plain values
 * @param parts the other keys
 */
record Shape(String owner, List<Option<?>> options, List<String> parts) {
    static final Shape TOP = new Shape(
            "The descriptor",
            Keys.TOP,
            List.of(Words.DATA, Words.TRANSFORMS, Words.MODELS, Words.BACKTEST, Words.FORECAST));
    static final Shape DATA = new Shape(Words.DATA, DataKeys.ALL, List.of(Words.FILE, Words.USE, Words.WITH));
    static final Shape BACKTEST = new Shape(Words.BACKTEST, Keys.BACKTEST, List.of(Words.METRICS));
    static final Shape FORECAST = new Shape(Words.FORECAST, Keys.FORECAST, List.of(Words.BOUNDS));
    static final Shape BOUNDS = new Shape(Words.BOUNDS, List.of(Keys.MIN, Keys.MAX), List.of());
    static final Shape MODEL =
            new Shape("A model", List.of(), List.of(Words.USE, Words.NAME, Words.WITH, Words.TUNE, Words.TRANSFORMS));
    static final Shape TRANSFORM = new Shape("A transform", List.of(Words.COVARIATES), List.of(Words.USE, Words.WITH));
    static final Shape METRIC = new Shape("A metric", List.of(), List.of(Words.USE, Words.NAME, Words.WITH));

    List<String> keys() {
        return Stream.concat(parts.stream(), options.stream().map(Option::name)).toList();
    }

    /** Says where a key belongs that is right in another section. */
    static Optional<String> home(String key) {
        if (TOP.keys().contains(key)) {
            return Optional.of("It belongs at the top level, with no indentation.");
        }
        List<String> homes = Stream.of(DATA, BACKTEST, FORECAST, BOUNDS, MODEL)
                .filter(shape -> shape.keys().contains(key))
                .map(shape -> shape.equals(MODEL) ? "a model" : "'" + shape.owner + "'")
                .toList();
        return homes.isEmpty() ? Optional.empty() : Optional.of("It belongs under " + String.join(" or ", homes) + ".");
    }
}
