package org.curvecast.plugins.smoothing;

import java.util.Locale;

/** The kinds of trend in exponential smoothing. */
enum Trend {
    NONE,
    ADDITIVE,
    DAMPED;

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    static Trend of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }
}
