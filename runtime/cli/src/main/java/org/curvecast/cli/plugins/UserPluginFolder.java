package org.curvecast.cli.plugins;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.curvecast.api.InputException;
import org.curvecast.api.internal.Spelling;
import org.curvecast.cli.plugins.PluginJarSummary.Offer;

/** Installs and removes plugins in the user's folder, which one process changes at a time. */
final class UserPluginFolder {
    /** Refuses a jar by throwing an {@link InputException}. */
    interface Check {
        void require(Path jar) throws IOException;
    }

    /** A plugin that was installed, the versions of it that went, and the built-in names that now give way to it. */
    record Installed(PluginJarSummary plugin, List<PluginJarSummary> replaced, List<Offer> displaced) {}

    private final Path folder;
    private final Path builtIn;
    private final Path cache;

    UserPluginFolder(Path folder, Path builtIn, Path cache) {
        this.folder = folder;
        this.builtIn = builtIn;
        this.cache = cache;
    }

    /**
     * Checks a copy of a jar, and renames that copy into place.
     *
     * @param origin what messages call the jar
     */
    Installed install(Path jar, String origin, Check check) throws IOException {
        try (FileChannel turn = openLock()) {
            turn.lock();
            try (InstallStagingFolder staging = new InstallStagingFolder(folder)) {
                Path copy = staging.copy(jar);
                try {
                    check.require(copy);
                    return place(PluginJarSummary.read(copy, staging.cache()), staging.cache());
                } catch (InputException refused) {
                    InputException told = new InputException(
                            refused.getMessage().replace(copy.toString(), origin) + "\nNothing was installed.");
                    told.initCause(refused);
                    throw told;
                }
            }
        }
    }

    private Installed place(PluginJarSummary plugin, Path ownCache) throws IOException {
        // Every version gets the same file name, so one rename replaces the earlier version.
        Path target = folder.resolve(plugin.name().replaceAll("^[.-]|[^\\p{L}\\p{N}._-]", "_") + ".jar");
        List<PluginJarSummary> replaced = new ArrayList<>();
        List<String> clashes = new ArrayList<>();
        for (PluginJarSummary other : PluginJarSummary.readAll(folder, cache)) {
            boolean inTheWay =
                    PluginJarSummary.fileName(other.jar()).equalsIgnoreCase(PluginJarSummary.fileName(target));
            String advice = "Run 'curvecast plugins remove " + other.name() + "' first, or rename one of them.";
            if (other.name().equals(plugin.name())
                    || (inTheWay && other.offers().isEmpty())) {
                replaced.add(other);
            } else if (inTheWay) {
                clashes.add(plugin.jar() + ": its place, " + other.jar() + ", is taken by the plugin " + other.label()
                        + ". " + advice);
            } else {
                shared(plugin, other).forEach(offer -> clashes.add(clash(plugin, offer, other, "installed", advice)));
            }
        }
        List<Offer> displaced = new ArrayList<>();
        for (PluginJarSummary other : PluginJarSummary.readAll(builtIn, cache)) {
            for (Offer offer : shared(plugin, other)) {
                if (other.givesWayTo(plugin, offer, ownCache)) {
                    displaced.add(offer);
                } else {
                    clashes.add(clash(plugin, offer, other, "built-in", "Give yours another name."));
                }
            }
        }
        if (!clashes.isEmpty()) {
            throw new InputException(String.join("\n", clashes));
        }
        Files.move(plugin.jar(), target, StandardCopyOption.ATOMIC_MOVE);
        for (PluginJarSummary earlier : replaced) {
            if (!Files.exists(earlier.jar()) || !Files.isSameFile(earlier.jar(), target)) {
                Files.deleteIfExists(earlier.jar());
            }
        }
        return new Installed(
                new PluginJarSummary(target, plugin.name(), plugin.version(), plugin.offers()), replaced, displaced);
    }

    private static List<Offer> shared(PluginJarSummary plugin, PluginJarSummary other) {
        return plugin.offers().stream().filter(other.offers()::contains).toList();
    }

    private static String clash(
            PluginJarSummary plugin, Offer offer, PluginJarSummary other, String status, String advice) {
        return plugin.jar() + ": " + offer + " is already offered by the " + status + " plugin " + other.label() + ". "
                + advice;
    }

    /** Deletes the plugin that a word names, and returns its jars. */
    List<PluginJarSummary> remove(String word) throws IOException {
        try (FileChannel turn = openLock()) {
            turn.lock();
            List<PluginJarSummary> installed = PluginJarSummary.readAll(folder, cache);
            List<PluginJarSummary> named = named(word, installed);
            if (named.isEmpty()) {
                throw new InputException(explainAbsence(word, installed));
            }
            if (named.stream().map(PluginJarSummary::name).distinct().count() > 1) {
                throw new InputException("'" + word + "' fits several plugins. Name one of them: "
                        + named.stream().map(PluginJarSummary::name).collect(Collectors.joining(", ")) + ".");
            }
            for (PluginJarSummary plugin : named) {
                Files.delete(plugin.jar());
            }
            return named;
        }
    }

    /** A plugin's name counts before a jar's, and that before an extension's. */
    private static List<PluginJarSummary> named(String word, List<PluginJarSummary> plugins) {
        String artifact = word.replaceFirst("^[^:]+:([^:]+)(:[^:]+)?$", "$1");
        List<Predicate<PluginJarSummary>> readings = List.of(
                plugin -> plugin.name().equals(word) || plugin.name().equals(artifact),
                plugin -> plugin.hasFileName(word),
                plugin ->
                        plugin.offers().stream().anyMatch(offer -> offer.name().equals(word)));
        return readings.stream()
                .map(reading -> plugins.stream().filter(reading).toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private String explainAbsence(String word, List<PluginJarSummary> installed) throws IOException {
        List<PluginJarSummary> shipped = named(word, PluginJarSummary.readAll(builtIn, cache));
        if (!shipped.isEmpty()) {
            return "'" + word + "' is built in, as part of " + shipped.get(0).label()
                    + ", and cannot be removed. Only the plugins in " + folder + " can.";
        }
        Set<String> names = new TreeSet<>();
        for (PluginJarSummary plugin : installed) {
            names.add(plugin.name());
            plugin.offers().forEach(offer -> names.add(offer.name()));
        }
        return "No plugin '" + word + "' is installed in " + folder + ". "
                + (names.isEmpty() ? "That folder holds none." : Spelling.hint(word, names));
    }

    private FileChannel openLock() throws IOException {
        Path lock = Files.createDirectories(cache).resolve("plugins.lock");
        return FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    }
}
