package org.curvecast.api;

/**
 * One thing that is wrong with the input.
 *
 * @param key the option or descriptor key at fault, by which the engine finds the line; empty if there is none
 * @param message what is wrong and what to do, in whole sentences
 */
public record Problem(String key, String message) {
    /** Returns a problem that no one option causes. */
    public static Problem of(String message) {
        return new Problem("", message);
    }

    /** Returns a problem with an option. */
    public static Problem of(Option<?> option, String message) {
        return new Problem(option.name(), message);
    }
}
