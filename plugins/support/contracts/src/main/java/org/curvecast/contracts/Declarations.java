package org.curvecast.contracts;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.curvecast.api.Extension;
import org.curvecast.api.Option;
import org.jspecify.annotations.Nullable;

/** Checks what an extension says about itself, from which help, validation and the schema are made. */
final class Declarations {
    private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    private Declarations() {}

    static void check(Extension extension) {
        requireName("Its name", extension.name());
        if (isBlank(extension.summary())) {
            throw new Violation("Its summary is empty. Return one sentence that says what it does.");
        }
        Set<String> names = new HashSet<>();
        for (Option<?> option : Expect.present("options()", extension.options())) {
            requireName("The option name", option.name());
            if (!names.add(option.name())) {
                throw new Violation("The option '" + option + "' is declared twice. List it once in options().");
            }
            if (isBlank(option.help())) {
                throw new Violation("The option '" + option + "' has no help. Say in a sentence what it sets.");
            }
            if (isEmpty(option.range())) {
                throw new Violation("The option '" + option + "' allows no value: it must be " + option.allowed()
                        + ". Correct its range.");
            }
        }
    }

    private static void requireName(String what, @Nullable String name) {
        if (name == null || !NAME.matcher(name).matches()) {
            throw new Violation(
                    what + " '" + name + "' does not suit a descriptor. Use lower-case letters, digits and hyphens.");
        }
    }

    private static boolean isBlank(@Nullable String text) {
        return text == null || text.isBlank();
    }

    private static boolean isEmpty(Option.Range range) {
        return (range.minIncluded() && range.maxIncluded()) ? range.min() > range.max() : range.min() >= range.max();
    }
}
