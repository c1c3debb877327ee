package org.curvecast.contracts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.curvecast.api.Extension;
import org.curvecast.api.InputException;
import org.curvecast.api.Option;
import org.curvecast.api.Options;

/** Chooses the options with which an extension is checked: those given, and allowed values for the required rest. */
record CheckedOptions(Extension extension, Map<String, ?> given) {
    private static final double USUAL_NUMBER = 2;

    Options options() {
        Map<String, Object> values = values();
        try {
            return Options.of(extension, values);
        } catch (InputException refused) {
            throw new ContractViolation(
                    isGuessed() ? ContractVerdict.Result.NEEDS_OPTIONS : ContractVerdict.Result.BROKEN,
                    "The options " + values + " were refused: \"" + refused.getMessage() + "\""
                            + (given.isEmpty() && !isGuessed() ? " Choose defaults that pass its own check." : ""),
                    refused);
        }
    }

    /** Returns whether a required option was not given. */
    boolean isGuessed() {
        return extension.options().stream().anyMatch(option -> isLacking(option) && !option.namesCovariate());
    }

    /** Returns these options with one changed at a time: to each word, either flag, and the lowest number. */
    Map<String, Options> variations() {
        Options usual = options();
        Map<String, Options> variations = new LinkedHashMap<>();
        for (Option<?> option : extension.options()) {
            for (Object value : edges(option)) {
                Map<String, Object> values = values();
                values.put(option.name(), value);
                allowed(values)
                        .filter(options -> !options.equals(usual))
                        .ifPresent(options -> variations.put(option + ": " + value, options));
            }
        }
        return variations;
    }

    private Optional<Options> allowed(Map<String, Object> values) {
        try {
            return Optional.of(Options.of(extension, values));
        } catch (InputException refused) {
            return Optional.empty();
        }
    }

    private static List<?> edges(Option<?> option) {
        double min = option.range().min();
        return switch (option.type()) {
            case FLAG -> List.of(true, false);
            case WORD -> option.words();
            case AMOUNT -> List.of(1, 2);
            case INTEGER -> Double.isFinite(min) ? List.of((int) min, (int) min + 1) : List.of();
            case NUMBER -> Double.isFinite(min) ? List.of(min) : List.of();
            case TEXT, TEXTS, NUMBERS -> List.of();
        };
    }

    private Map<String, Object> values() {
        Map<String, Object> values = new TreeMap<>(given);
        for (Option<?> option : extension.options()) {
            if (option.namesCovariate() && !Optional.of(Option.AUTO).equals(option.defaultValue())) {
                values.putIfAbsent(option.name(), ExampleCurves.COVARIATE);
            } else if (isLacking(option)) {
                guess(option).ifPresent(value -> values.put(option.name(), value));
            }
        }
        return values;
    }

    private boolean isLacking(Option<?> option) {
        return option.defaultValue().isEmpty() && !given.containsKey(option.name());
    }

    /** Free text is never guessed, since it may name a file or a server. */
    private static Optional<?> guess(Option<?> option) {
        return switch (option.type()) {
            case INTEGER -> Optional.of(Math.round(inside(option.range())));
            case NUMBER, NUMBERS -> Optional.of(inside(option.range()));
            case AMOUNT -> Optional.of(USUAL_NUMBER);
            case FLAG, WORD, TEXT, TEXTS -> option.words().stream().findFirst();
        };
    }

    private static double inside(Option.Range range) {
        if (range.min() < USUAL_NUMBER && USUAL_NUMBER < range.max()) {
            return USUAL_NUMBER;
        }
        if (Double.isFinite(range.min()) && Double.isFinite(range.max())) {
            return (range.min() + range.max()) / 2;
        }
        return Double.isFinite(range.min()) ? range.min() + 1 : range.max() - 1;
    }
}
