package org.curvecast.engine.descriptor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.curvecast.api.Extension;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.api.Problem;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/**
 * An extension that a descriptor asks for, with the keys around its name.
 *
 * @param <T> its kind
 */
final class Mention<T extends Extension> {
    private final Section section;
    private final Faults faults;
    private final Optional<T> extension;
    private final List<String> declared = new ArrayList<>();
    private final Map<String, Node> with;

    /** Finds the extension that a section's {@code use} names. */
    Mention(Section section, Kind<T> kind, Registry registry, Faults faults) {
        this.section = section;
        this.faults = faults;
        this.extension = section.text(Words.USE).flatMap(name -> find(kind, name, registry));
        section.refuseStrays(declared);
        this.with = options(Words.WITH);
    }

    /** Reads an entry of a list: a name, or a mapping with {@code use}. */
    static <T extends Extension> Mention<T> ofEntry(
            Node entry, String path, Shape shape, Kind<T> kind, Registry registry, Faults faults) {
        Node mapping =
                entry instanceof Node.Mapping ? entry : new Node.Mapping(entry.place(), Map.of(Words.USE, entry));
        Section section = new Section(mapping, path, shape, faults);
        if (section.find(Words.USE).isEmpty()) {
            List<String> names = registry.names(kind);
            Optional<String> asKey = ((Node.Mapping) mapping)
                    .entries().keySet().stream().filter(names::contains).findFirst();
            section.refuse(
                    Words.USE,
                    shape.owner() + " needs a name under 'use'. "
                            + asKey.map(name -> "Write { use: " + name + ", with: { ... } }.")
                                    .orElse("Choose from: " + String.join(", ", names) + "."));
            if (asKey.isPresent()) {
                section = new Section(new Node.Mapping(entry.place(), Map.of()), path, shape, faults);
            }
        }
        return new Mention<>(section, kind, registry, faults);
    }

    private Optional<T> find(Kind<T> kind, Node.Text name, Registry registry) {
        try {
            T found = registry.get(kind, name.text());
            found.options().forEach(option -> declared.add(option.name()));
            return Optional.of(found);
        } catch (InputException refused) {
            faults.add(
                    name,
                    section.path(Words.USE),
                    mixUp(kind, name.text(), registry).orElse(refused.getMessage()));
        } catch (RuntimeException | LinkageError broken) {
            faults.add(name, section.path(Words.USE), pluginFault(name.text(), broken));
        }
        return Optional.empty();
    }

    /** Explains a name that is wrong in some other way than its spelling. */
    private static Optional<String> mixUp(Kind<?> kind, String name, Registry registry) {
        List<String> names = registry.names(kind);
        if (names.contains(name)) {
            return Optional.empty();
        }
        String start = "There is no " + kind + " '" + name + "'. ";
        if (name.contains(",")) {
            return Optional.of(start + "A list needs brackets: [" + name + "].");
        }
        return Kind.ALL.stream()
                .filter(other -> registry.names(other).contains(name))
                .findFirst()
                .map(other ->
                        start + "That is one of the " + other + "s. Choose from: " + String.join(", ", names) + ".");
    }

    private static String pluginFault(String name, Throwable cause) {
        return "The plugin that offers " + name + " failed on its options: " + cause
                + ". Update it, or tell its author.";
    }

    Section section() {
        return section;
    }

    Optional<T> extension() {
        return extension;
    }

    /** Returns the options written under {@code with} or {@code tune}. */
    Map<String, Node> options(String key) {
        return Section.entries(
                section.get(key), section.path(key), declared.isEmpty() ? "option" : declared.get(0), faults);
    }

    /** Returns its name in the outputs, and reports one that is among those taken. */
    String name(Set<String> taken) {
        Optional<Node.Text> own = section.text(Words.NAME);
        String name = own.map(Node.Text::text)
                .or(() -> extension.map(Extension::name))
                .orElse("");
        if (name.chars().anyMatch(Character::isISOControl)) {
            section.refuse(Words.NAME, "The name '" + name + "' must be one line of text.");
        } else if (!name.isEmpty() && !taken.add(name)) {
            section.refuse(
                    Words.NAME,
                    "The name '" + name + "' is taken by an entry above. Give this one its own, such as name: " + name
                            + "-2.");
        }
        return name;
    }

    /** Checks the options under {@code with}. */
    Optional<Options> check() {
        return check(Map.of());
    }

    /** Checks the options under {@code with} together with one candidate for each that is tuned. */
    Optional<Options> check(Map<String, Node> candidates) {
        if (extension.isEmpty()) {
            return Optional.empty();
        }
        Map<String, Object> given = new LinkedHashMap<>();
        with.forEach((key, value) -> {
            if (!value.isBlank() || !declared.contains(key)) {
                given.put(key, value.plain());
            }
        });
        candidates.forEach((key, value) -> given.put(key, value.plain()));
        try {
            return Optional.of(Options.of(extension.get(), given));
        } catch (InputException refused) {
            refused.problems().forEach(problem -> report(problem, candidates));
        } catch (RuntimeException | LinkageError broken) {
            section.refuse("", pluginFault(extension.get().name(), broken));
        }
        return Optional.empty();
    }

    private void report(Problem problem, Map<String, Node> candidates) {
        String key = problem.key();
        Node at = candidates.getOrDefault(key, with.getOrDefault(key, section.node()));
        String under = candidates.containsKey(key) ? Words.TUNE : Words.WITH;
        String hint = key.contains(":") ? " Put a space after the colon." : "";
        faults.add(at, section.path(key.isEmpty() ? "" : under + "." + key), problem.message() + hint);
    }
}
