package org.curvecast.api;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Declares an option's name, type, range, default and help.
 *
 * <pre>{@code
 * Option<Integer> ORDER = Option.integer("order", "How many past curves to use.").atLeast(1).byDefault(1);
 * Option<Double> ALPHA = Option.number("alpha", "The penalty.").above(0).automatic("the best on validation curves");
 * }</pre>
 *
 * <p>An option with neither a default nor {@link #automatic} must be given.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    /** The word by which a user leaves an {@link #automatic} option to the extension. */
    public static final String AUTO = "auto";

    /** What a user may write. More types may come. */
    public enum Type {
        /** A whole number. */
        INTEGER,
        /** A finite number. */
        NUMBER,
        /** True or false. */
        FLAG,
        /** One of the option's words. */
        WORD,
        /** Any text. */
        TEXT,
        /** A count, a share between 0 and 1, or one of the option's words. */
        AMOUNT,
        /** A list of texts, which are among the option's words if it has any. */
        TEXTS,
        /** A list of finite numbers. */
        NUMBERS
    }

    /**
     * The numbers that an option allows.
     *
     * @param min the lower end, or negative infinity
     * @param minIncluded whether the lower end itself is allowed
     * @param max the upper end, or positive infinity
     * @param maxIncluded whether the upper end itself is allowed
     */
    public record Range(double min, boolean minIncluded, double max, boolean maxIncluded) {}

    private final String name;
    private final String help;
    private final OptionValueParser domain;
    private final Function<Object, T> cast;
    private final @Nullable Object fallback;
    private final @Nullable String automatic;
    private final boolean covariate;

    private Option(
            String name,
            String help,
            OptionValueParser domain,
            Function<Object, T> cast,
            @Nullable Object fallback,
            @Nullable String automatic,
            boolean covariate) {
        this.name = name;
        this.help = help;
        this.domain = domain;
        this.cast = cast;
        this.fallback = fallback == null ? null : domain.read(name, fallback);
        this.automatic = automatic;
        this.covariate = covariate;
    }

    private static <T> Option<T> of(String name, String help, Type type, Function<Object, T> cast, String... words) {
        Range all = new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY, true);
        return new Option<>(name, help, new OptionValueParser(type, all, List.of(words)), cast, null, null, false);
    }

    /** Declares a whole number. */
    public static Option<Integer> integer(String name, String help) {
        return of(name, help, Type.INTEGER, Integer.class::cast);
    }

    /** Declares a number. */
    public static Option<Double> number(String name, String help) {
        return of(name, help, Type.NUMBER, Double.class::cast);
    }

    /** Declares a flag, by default false. */
    public static Option<Boolean> flag(String name, String help) {
        return of(name, help, Type.FLAG, Boolean.class::cast).byDefault(false);
    }

    /** Declares a choice among words, by default the first. */
    public static Option<String> word(String name, String help, String... words) {
        return of(name, help, Type.WORD, String.class::cast, words).byDefault(words[0]);
    }

    /** Declares text. */
    public static Option<String> text(String name, String help) {
        return of(name, help, Type.TEXT, String.class::cast);
    }

    /**
     * Declares an estimator's option that names a covariate. The engine then reads that column, refuses data that lacks
     * it, and hands it to the estimator, which finds it with {@link Curves#covariate}.
     */
    public static Option<String> covariate(String name, String help) {
        return new Option<>(name, help, text(name, help).domain, String.class::cast, null, null, true);
    }

    /** Declares an amount: a count, a share, or one of the named rules. */
    public static Option<Amount> amount(String name, String help, String... rules) {
        return of(name, help, Type.AMOUNT, OptionValueParser::toAmount, rules);
    }

    /** Declares a list of texts, limited to the words if any are given. One text counts as a list. */
    public static Option<List<String>> texts(String name, String help, String... words) {
        return of(name, help, Type.TEXTS, list -> OptionValueParser.toList(list, String.class), words);
    }

    /** Declares a list of numbers. One number counts as a list. */
    public static Option<List<Double>> numbers(String name, String help) {
        return of(name, help, Type.NUMBERS, list -> OptionValueParser.toList(list, Double.class));
    }

    /** Returns this option with a lower end that is allowed. */
    public Option<T> atLeast(double min) {
        return within(new Range(min, true, range().max(), range().maxIncluded()));
    }

    /** Returns this option with a lower end that is not allowed. */
    public Option<T> above(double min) {
        return within(new Range(min, false, range().max(), range().maxIncluded()));
    }

    /** Returns this option with an upper end that is allowed. */
    public Option<T> atMost(double max) {
        return within(new Range(range().min(), range().minIncluded(), max, true));
    }

    /** Returns this option with an upper end that is not allowed. */
    public Option<T> below(double max) {
        return within(new Range(range().min(), range().minIncluded(), max, false));
    }

    private Option<T> within(Range range) {
        return new Option<>(
                name, help, new OptionValueParser(type(), range, words()), cast, fallback, automatic, covariate);
    }

    /** Returns this option with a default. */
    public Option<T> byDefault(T value) {
        return new Option<>(name, help, domain, cast, value, null, covariate);
    }

    /**
     * Returns this option with {@code auto} as its default, for which {@link Options#find} is empty.
     *
     * @param meaning what the extension then does, such as "the best on validation curves"
     */
    public Option<T> automatic(String meaning) {
        return new Option<>(name, help, domain, cast, null, meaning, covariate);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the help text. */
    public String help() {
        return help;
    }

    /** Returns the type. */
    public Type type() {
        return domain.type();
    }

    /** Returns whether its text names a {@link #covariate}. */
    public boolean namesCovariate() {
        return covariate;
    }

    /** Returns the numbers allowed. */
    public Range range() {
        return domain.range();
    }

    /** Returns the words allowed. */
    public List<String> words() {
        return domain.words();
    }

    /** Returns the default as a user would write it, which may be {@link #AUTO}; empty if the option must be given. */
    public Optional<Object> defaultValue() {
        return Optional.ofNullable(automatic != null ? AUTO : fallback);
    }

    /** Returns what {@link #AUTO} means here, if it is allowed. */
    public Optional<String> automaticMeaning() {
        return Optional.ofNullable(automatic);
    }

    /** Returns what is allowed, in words, such as "a whole number, at least 1". */
    public String allowed() {
        return covariate ? "the name of a covariate" : domain.describe();
    }

    /** Checks what a user wrote, and returns it as a number, flag, text or list. */
    Object read(Object written) {
        return isAuto(written) ? AUTO : domain.read(name, written);
    }

    Optional<T> typed(Object plain) {
        return isAuto(plain) ? Optional.empty() : Optional.of(cast.apply(plain));
    }

    private boolean isAuto(Object value) {
        Object single = value instanceof List<?> list && list.size() == 1 ? list.get(0) : value;
        if (automatic == null || !(single instanceof String text)) {
            return false;
        }
        // Words are read in any case, but free text may name a column called Auto.
        boolean freeText = (type() == Type.TEXT || type() == Type.TEXTS) && words().isEmpty();
        return freeText ? AUTO.equals(text) : AUTO.equalsIgnoreCase(text.strip());
    }

    @Override
    public String toString() {
        return name;
    }
}
