package org.curvecast.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.data.FilePattern;

/** The files that a run reads: its descriptor, the data that this names, and the plugin jars. */
final class WatchedFiles {
    private final Descriptor descriptor;
    private final List<Path> pluginFolders;
    private Stamp read = Stamp.ABSENT;
    private Optional<Path> data = Optional.empty();

    WatchedFiles(Descriptor descriptor, List<Path> pluginFolders) {
        Path file = descriptor.file();
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new InputException(file + ": This is not an ordinary file. Give --watch a descriptor that is one.");
        }
        this.descriptor = descriptor;
        this.pluginFolders = List.copyOf(pluginFolders);
    }

    /** Returns the files as they now are. */
    Map<Path, Stamp> look() {
        Stamp stamp = Stamp.of(descriptor.file());
        if (!stamp.equals(read)) {
            read = stamp;
            data = descriptor.pipeline().dataFile();
        }
        Map<Path, Stamp> files = new HashMap<>(Map.of(descriptor.file(), stamp));
        data.map(WatchedFiles::matches).orElse(List.of()).forEach(file -> files.put(file, Stamp.of(file)));
        for (Path folder : pluginFolders) {
            jars(folder).forEach(jar -> files.put(jar, Stamp.of(jar)));
        }
        return files;
    }

    static List<Path> matches(Path data) {
        try {
            return FilePattern.files(data);
        } catch (InputException toldByTheRun) {
            return List.of();
        }
    }

    private static List<Path> jars(Path folder) {
        if (Files.isRegularFile(folder)) {
            return List.of(folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(JarEnd::isJar).toList();
        } catch (IOException | UncheckedIOException absent) {
            return List.of();
        }
    }
}
