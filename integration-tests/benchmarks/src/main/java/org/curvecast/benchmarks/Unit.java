package org.curvecast.benchmarks;

import java.util.Locale;

/** What a figure measures. Less is better in each. */
enum Unit {
    SECONDS,
    ERROR,
    BYTES;

    String format(double value) {
        return switch (this) {
            case SECONDS ->
                value < 0.9995
                        ? String.format(Locale.ROOT, "%.3g ms", 1000 * value)
                        : String.format(Locale.ROOT, "%.2f s", value);
            case ERROR -> String.format(Locale.ROOT, "%.4g", value);
            case BYTES -> String.format(Locale.ROOT, "%.0f MB", value / (1 << 20));
        };
    }
}
