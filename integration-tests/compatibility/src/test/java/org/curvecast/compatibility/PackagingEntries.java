package org.curvecast.compatibility;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;

/** The names by which builds and hosts find things: artifacts, modules, and the parts of a plugin's jar. */
final class PackagingEntries {
    private static final Set<String> MAVENS_HEADERS =
            Set.of("Manifest-Version", "Created-By", "Build-Jdk-Spec", "Java-Version");

    private PackagingEntries() {}

    static List<String> find() throws IOException {
        List<String> entries = new ArrayList<>();
        for (Path jar : Build.jars(Build.DISTRIBUTION.resolve("repository"))) {
            entries.add("artifact " + jar.getParent().getParent().getFileName());
        }
        for (ModuleDescriptor module : Exports.modules().values()) {
            entries.add("module " + module.name());
            module.requires().stream()
                    .filter(needed -> needed.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                    .forEach(
                            needed -> entries.add("module " + module.name() + " requires transitive " + needed.name()));
        }
        try (JarFile plugin = new JarFile(Build.library("curvecast-arh").toFile())) {
            plugin.getManifest().getMainAttributes().keySet().stream()
                    .filter(header -> !MAVENS_HEADERS.contains(header.toString()))
                    .forEach(header -> entries.add("plugin-jar header " + header));
            plugin.stream()
                    .filter(entry -> !entry.isDirectory() && entry.getName().matches("META-INF/(services|lib)/.*"))
                    .forEach(entry ->
                            entries.add("plugin-jar entry " + entry.getName().replaceFirst("[^/]*\\.jar$", "*.jar")));
        }
        // These two only serve the others, and no user names them.
        entries.removeIf(entry -> entry.matches(".*curvecast[-.](contracts|data)\\b.*"));
        return entries;
    }
}
