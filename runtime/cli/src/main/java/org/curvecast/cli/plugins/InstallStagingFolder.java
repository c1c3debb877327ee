package org.curvecast.cli.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * A hidden folder inside a plugins folder, where a jar waits to be checked. Being on the same disk, the jar can then
 * be renamed into place. The caller holds the lock of the plugins folder.
 */
final class InstallStagingFolder implements AutoCloseable {
    private final Path plugins;
    private final Path folder;
    private final boolean pluginsExisted;

    InstallStagingFolder(Path plugins) throws IOException {
        this.plugins = plugins;
        this.folder = plugins.resolve(".installing");
        this.pluginsExisted = Files.exists(plugins);
        // An install that was killed leaves its folder behind.
        discard();
        Files.createDirectories(folder);
    }

    /** Copies a jar's bytes, but not its permissions, and waits until they are on the disk. */
    Path copy(Path jar) throws IOException {
        Path copy = folder.resolve(PluginJarSummary.fileName(jar));
        try (InputStream in = Files.newInputStream(jar);
                FileChannel out = FileChannel.open(copy, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            in.transferTo(Channels.newOutputStream(out));
            out.force(true);
        } catch (IOException failure) {
            throw new IOException("copying " + jar + " to " + folder + ": " + failure.getMessage(), failure);
        }
        return copy;
    }

    /** Returns a cache that goes with this folder, so a refused jar leaves no unpacked copy. */
    Path cache() {
        return folder.resolve(".cache");
    }

    @Override
    public void close() throws IOException {
        discard();
        if (!pluginsExisted) {
            // This deletes the folder only if it is empty.
            plugins.toFile().delete();
        }
    }

    private void discard() throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> files = Files.walk(folder)) {
                // What the system will not delete yet goes with the next install.
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }
}
