package org.curvecast.cli.plugins;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.curvecast.registry.Host;
import org.curvecast.registry.Kind;
import org.curvecast.registry.PluginInfo;
import org.curvecast.registry.Registry;

/**
 * Holds the name, version and extensions of one plugin jar, read apart from all other jars.
 *
 * @param name the plugin's name, which is the same for all its versions
 * @param offers none if the jar cannot be used
 */
record PluginJarSummary(Path jar, String name, Optional<String> version, List<Offer> offers) {
    /** A name of one kind. */
    record Offer(Kind<?> kind, String name) {
        @Override
        public String toString() {
            return "the " + kind + " '" + name + "'";
        }
    }

    static PluginJarSummary read(Path jar, Path cache) {
        try (Registry registry = Registry.open(List.of(jar), Host.JPMS, cache)) {
            List<Offer> offers = new ArrayList<>();
            Kind.ALL.forEach(kind -> registry.names(kind).forEach(name -> offers.add(new Offer(kind, name))));
            PluginInfo info = offers.stream()
                    .findFirst()
                    .flatMap(offer -> registry.provider(offer.kind(), offer.name()))
                    .orElseGet(() -> new PluginInfo(stem(jar), Optional.empty(), jar));
            // A jar whose manifest gives no name is named after its file, which may end in a version.
            boolean afterFile = info.version().isEmpty() && info.name().equals(stem(jar));
            String name = afterFile ? info.name().replaceFirst("(?<=.)-\\d+\\.\\d.*", "") : info.name();
            return new PluginJarSummary(jar, name, info.version(), List.copyOf(offers));
        }
    }

    /** Reads the jars that a registry would find in a folder. */
    static List<PluginJarSummary> readAll(Path folder, Path cache) throws IOException {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> fileName(file).toLowerCase(Locale.ROOT).matches("[^.].*\\.jar"))
                    .filter(file -> !Files.isDirectory(file))
                    .sorted()
                    .map(jar -> read(jar, cache))
                    .toList();
        }
    }

    /** Returns whether an offer of this plugin gives way to the same one of another, even if this is found first. */
    boolean givesWayTo(PluginJarSummary other, Offer offer, Path cache) {
        try (Registry both = Registry.open(List.of(jar, other.jar), Host.JPMS, cache)) {
            return both.provider(offer.kind(), offer.name())
                    .filter(winner -> !winner.name().equals(name))
                    .isPresent();
        }
    }

    String label() {
        return name + version.map(number -> " " + number).orElse("");
    }

    /** Compares numbers as numbers, and takes 1.0-SNAPSHOT to come before 1.0. Versions of another form have no order. */
    boolean isNewerThan(PluginJarSummary other) {
        try {
            return version.isPresent()
                    && other.version.isPresent()
                    && ModuleDescriptor.Version.parse(version.get())
                                    .compareTo(ModuleDescriptor.Version.parse(other.version.get()))
                            > 0;
        } catch (IllegalArgumentException unordered) {
            return false;
        }
    }

    /** Returns the label, followed by all that the plugin offers. */
    String describe() {
        return offers.isEmpty()
                ? label()
                : offers.stream().map(Offer::toString).collect(Collectors.joining(", ", label() + " with ", ""));
    }

    /** Returns whether a word names this jar, as it is called here or as Maven calls it. */
    boolean hasFileName(String word) {
        String bare = withoutExtension(word.substring(Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1));
        return bare.equals(stem(jar))
                || version.filter(number -> bare.equals(name + "-" + number)).isPresent();
    }

    static String fileName(Path file) {
        return String.valueOf(file.getFileName());
    }

    private static String stem(Path jar) {
        return withoutExtension(fileName(jar));
    }

    private static String withoutExtension(String name) {
        return name.replaceFirst("(?i)\\.jar$", "");
    }
}
