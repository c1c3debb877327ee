package org.curvecast.experiments;

import java.util.Locale;

/** A figure of a {@link Table} that three decimals do not suit. */
final class Formatted extends Number {
    private static final long serialVersionUID = 1;

    private final String format;
    private final double value;

    Formatted(String format, double value) {
        this.format = format;
        this.value = value;
    }

    static Formatted percent(double percent) {
        return new Formatted("%.1f%%", percent);
    }

    static Formatted scientific(double value) {
        return new Formatted("%.1e", value);
    }

    @Override
    public int intValue() {
        return (int) value;
    }

    @Override
    public long longValue() {
        return (long) value;
    }

    @Override
    public float floatValue() {
        return (float) value;
    }

    @Override
    public double doubleValue() {
        return value;
    }

    @Override
    public String toString() {
        return String.format(Locale.ROOT, format, value);
    }
}
