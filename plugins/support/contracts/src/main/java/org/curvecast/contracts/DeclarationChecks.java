package org.curvecast.contracts;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.curvecast.api.Estimator;
import org.curvecast.api.Extension;
import org.curvecast.api.Option;
import org.jspecify.annotations.Nullable;

/** Checks an extension's name, summary and options, from which help, validation and the schema are made. */
final class DeclarationChecks {
    private static final Pattern NAME = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");

    private DeclarationChecks() {}

    static void check(Extension extension) {
        requireName("Its name", extension.name());
        if (isBlank(extension.summary())) {
            throw new ContractViolation("Its summary is empty. Return one sentence that says what it does.");
        }
        Set<String> names = new HashSet<>();
        for (Option<?> option : ContractAsserts.present("options()", extension.options())) {
            requireName("The option name", option.name());
            if (!names.add(option.name())) {
                throw new ContractViolation(
                        "The option '" + option + "' is declared twice. List it once in options().");
            }
            if (isBlank(option.help())) {
                throw new ContractViolation("The option '" + option + "' has no help. Say in a sentence what it sets.");
            }
            if (option.namesCovariate() && !(extension instanceof Estimator estimator && estimator.takesCovariates())) {
                throw new ContractViolation(
                        "The option '" + option
                                + "' names a covariate, which only an estimator that takes covariates is handed. Declare it as text.");
            }
            if (isEmpty(option.range())) {
                throw new ContractViolation("The option '" + option + "' allows no value: it must be "
                        + option.allowed() + ". Correct its range.");
            }
        }
    }

    private static void requireName(String what, @Nullable String name) {
        if (name == null || !NAME.matcher(name).matches()) {
            throw new ContractViolation(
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
