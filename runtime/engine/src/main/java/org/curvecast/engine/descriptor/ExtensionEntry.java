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
 * Reads a descriptor's entry for an estimator, transform, metric or source: its use, name and with keys.
 *
 * @param <T> its kind
 */
final class ExtensionEntry<T extends Extension> {
    private final DescriptorSection section;
    private final ProblemCollector faults;
    private final Optional<T> extension;
    private final List<String> declared = new ArrayList<>();
    private final Map<String, DescriptorNode> with;

    /** Finds the extension that a section's {@code use} names. */
    ExtensionEntry(DescriptorSection section, Kind<T> kind, Registry registry, ProblemCollector faults) {
        this.section = section;
        this.faults = faults;
        this.extension = section.text(StructureKeys.USE).flatMap(name -> find(kind, name, registry));
        section.refuseStrays(declared);
        this.with = options(StructureKeys.WITH);
    }

    /** Reads an entry of a list: a name, or a mapping with {@code use}. */
    static <T extends Extension> ExtensionEntry<T> ofEntry(
            DescriptorNode entry,
            String path,
            SectionKeys shape,
            Kind<T> kind,
            Registry registry,
            ProblemCollector faults) {
        DescriptorNode mapping = entry instanceof DescriptorNode.Mapping
                ? entry
                : new DescriptorNode.Mapping(entry.place(), Map.of(StructureKeys.USE, entry));
        DescriptorSection section = new DescriptorSection(mapping, path, shape, faults);
        if (section.find(StructureKeys.USE).isEmpty()) {
            List<String> names = registry.names(kind);
            Optional<String> asKey = ((DescriptorNode.Mapping) mapping)
                    .entries().keySet().stream().filter(names::contains).findFirst();
            section.refuse(
                    StructureKeys.USE,
                    shape.owner() + " needs a name under 'use'. "
                            + asKey.map(name -> "Write { use: " + name + ", with: { ... } }.")
                                    .orElse("Choose from: " + String.join(", ", names) + "."));
            if (asKey.isPresent()) {
                section =
                        new DescriptorSection(new DescriptorNode.Mapping(entry.place(), Map.of()), path, shape, faults);
            }
        }
        return new ExtensionEntry<>(section, kind, registry, faults);
    }

    private Optional<T> find(Kind<T> kind, DescriptorNode.Text name, Registry registry) {
        T found;
        try {
            found = registry.get(kind, name.text());
        } catch (InputException refused) {
            faults.add(
                    name,
                    section.path(StructureKeys.USE),
                    mixUp(kind, name.text(), registry).orElse(refused.getMessage()));
            return Optional.empty();
        }
        try {
            found.options().forEach(option -> declared.add(option.name()));
            return Optional.of(found);
        } catch (RuntimeException | LinkageError broken) {
            faults.add(name, section.path(StructureKeys.USE), pluginFault(name.text(), broken));
            return Optional.empty();
        }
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

    DescriptorSection section() {
        return section;
    }

    Optional<T> extension() {
        return extension;
    }

    /** Returns the options written under {@code with} or {@code tune}. */
    Map<String, DescriptorNode> options(String key) {
        return DescriptorSection.entries(
                section.get(key), section.path(key), declared.isEmpty() ? "option" : declared.get(0), faults);
    }

    /** Returns its name in the outputs, and reports one that is among those taken. */
    String name(Set<String> taken) {
        Optional<DescriptorNode.Text> own = section.text(StructureKeys.NAME);
        String name = own.map(DescriptorNode.Text::text)
                .or(() -> extension.map(Extension::name))
                .orElse("");
        if (name.chars().anyMatch(Character::isISOControl)) {
            section.refuse(StructureKeys.NAME, "The name '" + name + "' must be one line of text.");
        } else if (!name.isEmpty() && !taken.add(name)) {
            section.refuse(
                    StructureKeys.NAME,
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
    Optional<Options> check(Map<String, DescriptorNode> candidates) {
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

    private void report(Problem problem, Map<String, DescriptorNode> candidates) {
        String key = problem.key();
        DescriptorNode at = candidates.getOrDefault(key, with.getOrDefault(key, section.node()));
        String under = candidates.containsKey(key) ? StructureKeys.TUNE : StructureKeys.WITH;
        String hint = key.contains(":") ? " Put a space after the colon." : "";
        faults.add(at, section.path(key.isEmpty() ? "" : under + "." + key), problem.message() + hint);
    }
}
