package org.curvecast.compatibility;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javassist.bytecode.AccessFlag;

/**
 * One line of the baseline, such as {@code method size public type=()I}.
 *
 * @param kind class, field or method
 * @param words the modifiers, and then each of {@code type}, {@code extends}, {@code implements}, {@code generic} and
 *     {@code throws} that applies, as {@code key=value} in the notation of class files
 */
record Declaration(String kind, String name, List<String> words) {
    private static final Map<String, Integer> MODIFIERS = new LinkedHashMap<>();

    static {
        MODIFIERS.put("public", AccessFlag.PUBLIC);
        MODIFIERS.put("protected", AccessFlag.PROTECTED);
        MODIFIERS.put("static", AccessFlag.STATIC);
        MODIFIERS.put("final", AccessFlag.FINAL);
        MODIFIERS.put("abstract", AccessFlag.ABSTRACT);
        MODIFIERS.put("varargs", AccessFlag.VARARGS);
        MODIFIERS.put("interface", AccessFlag.INTERFACE);
        MODIFIERS.put("annotation", AccessFlag.ANNOTATION);
        MODIFIERS.put("enum", AccessFlag.ENUM);
    }

    static Declaration of(String kind, String name, int flags) {
        return new Declaration(
                kind,
                name,
                MODIFIERS.keySet().stream()
                        .filter(word -> (flags & MODIFIERS.get(word)) != 0)
                        .toList());
    }

    /** Reads the lines of a baseline, without its comments. */
    static List<Declaration> parse(String text) {
        return text.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> List.of(line.strip().split(" ", -1)))
                .map(words -> new Declaration(words.get(0), words.get(1), words.subList(2, words.size())))
                .toList();
    }

    Declaration with(String word) {
        return new Declaration(
                kind, name, Stream.concat(words.stream(), Stream.of(word)).toList());
    }

    Declaration with(String key, String... values) {
        return values.length == 0 ? this : with(key + "=" + String.join(",", values));
    }

    int flags() {
        return words.stream().mapToInt(word -> MODIFIERS.getOrDefault(word, 0)).sum();
    }

    String[] values(String key) {
        return words.stream()
                .filter(word -> word.startsWith(key + "="))
                .flatMap(word -> Stream.of(word.substring(key.length() + 1).split(",", -1)))
                .toArray(String[]::new);
    }

    String line() {
        List<String> all = new ArrayList<>(List.of(kind, name));
        all.addAll(words);
        return (kind.equals("class") ? "\n" : "  ") + String.join(" ", all) + "\n";
    }
}
