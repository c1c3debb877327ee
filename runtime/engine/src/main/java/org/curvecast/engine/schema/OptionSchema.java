package org.curvecast.engine.schema;

import static org.curvecast.engine.schema.SchemaPhrases.anyOf;
import static org.curvecast.engine.schema.SchemaPhrases.keywords;
import static org.curvecast.engine.schema.SchemaPhrases.listOf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Option;
import org.curvecast.engine.plan.PipelineKeys;

/** The schema of one declared option. */
final class OptionSchema {
    private OptionSchema() {}

    /** Returns the option as a key that holds its value. */
    static Map<String, Object> key(Option<?> option) {
        Map<String, Object> key = SchemaPhrases.key(help(option), value(option));
        option.defaultValue().ifPresent(value -> key.put("default", value));
        return key;
    }

    /** Returns the option as a key under {@code tune}. */
    static Map<String, Object> candidates(Option<?> option) {
        Map<String, Object> candidates = listOf(value(option), 1);
        candidates.put("description", "The candidates to try. " + help(option));
        return candidates;
    }

    private static String help(Option<?> option) {
        return option.help() + "\nAllowed: " + PipelineKeys.allowed(option) + "."
                + option.automaticMeaning()
                        .map(meaning -> "\nBy default, " + Option.AUTO + ": " + meaning + ".")
                        .orElse("");
    }

    private static Map<String, Object> value(Option<?> option) {
        Map<String, Object> value = switch (option.type()) {
            case INTEGER -> number("integer", option.range());
            case NUMBER -> number("number", option.range());
            case FLAG -> anyOf(keywords("type", "boolean"), keywords("enum", List.of("yes", "no", "on", "off")));
            case WORD, TEXT -> text(option);
            case AMOUNT ->
                option.equals(PipelineKeys.REFIT)
                        ? anyOf(keywords("type", "integer", "minimum", 1), text(option))
                        : amount(option);
            case TEXTS -> listOf(text(option), 0);
            case NUMBERS -> listOf(number("number", option.range()), 0);
        };
        return option.automaticMeaning().isPresent() ? anyOf(value, keywords("const", Option.AUTO)) : value;
    }

    private static Map<String, Object> text(Option<?> option) {
        if (option.words().isEmpty()) {
            return SchemaPhrases.TEXT;
        }
        // YAML reads a word such as 2 or true as another type.
        List<Object> words = new ArrayList<>();
        for (String word : option.words()) {
            words.add(word);
            if (word.matches("-?\\d+(\\.\\d+)?")) {
                words.add(Double.valueOf(word));
            } else if (word.matches("true|false")) {
                words.add(Boolean.valueOf(word));
            }
        }
        return keywords("enum", words);
    }

    private static Map<String, Object> amount(Option<?> option) {
        Map<String, Object> size = number("number", option.range());
        size.putAll(anyOf(
                keywords("type", "integer", "minimum", 1), keywords("exclusiveMinimum", 0, "exclusiveMaximum", 1)));
        return option.words().isEmpty() ? size : anyOf(size, text(option));
    }

    private static Map<String, Object> number(String type, Option.Range range) {
        Map<String, Object> number = keywords("type", type);
        if (Double.isFinite(range.min())) {
            number.put(range.minIncluded() ? "minimum" : "exclusiveMinimum", range.min());
        }
        if (Double.isFinite(range.max())) {
            number.put(range.maxIncluded() ? "maximum" : "exclusiveMaximum", range.max());
        }
        return number;
    }
}
