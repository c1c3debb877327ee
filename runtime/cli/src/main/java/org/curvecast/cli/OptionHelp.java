package org.curvecast.cli;

import java.util.List;
import java.util.Optional;
import org.curvecast.api.Option;

/** Words a declared option for help texts. */
final class OptionHelp {
    private OptionHelp() {}

    /** Returns what holds when the option is left out; empty if it must be given. */
    static Optional<String> defaultOf(Option<?> option) {
        return option.automaticMeaning()
                .map(meaning -> Option.AUTO + " (" + meaning + ")")
                .or(() -> option.defaultValue().map(value -> List.of().equals(value) ? "none" : value.toString()));
    }
}
