package org.curvecast.registry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A plugin folder and a cache of a test's own, under a name that a URL must escape. */
abstract class PluginFolder {
    @TempDir
    Path scratch;

    Path folder;
    Path cache;

    @BeforeEach
    void makeFolders() throws IOException {
        folder = Files.createDirectories(scratch.resolve("my plugins"));
        cache = scratch.resolve("my home 100% #1+/cache");
    }

    Registry open(Host host) {
        return Registry.open(List.of(folder), host, cache);
    }
}
