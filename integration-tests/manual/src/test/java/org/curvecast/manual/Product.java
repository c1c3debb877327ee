package org.curvecast.manual;

import java.nio.file.Path;
import java.util.List;
import org.curvecast.fixtures.Shared;
import org.curvecast.registry.Host;
import org.curvecast.registry.Registry;

/** The distribution that the build has left. */
final class Product {
    static final Path FOLDER = Shared.root().resolve("runtime/distribution/target/curvecast");

    /** Stays open until the tests end, so that native libraries are loaded once. */
    static final Registry PLUGINS = Registry.open(List.of(FOLDER.resolve("plugins")), Host.JPMS);

    private Product() {}

    /** Returns whether a text names a plugin that this build has left out. */
    static boolean lacks(String text) {
        return text.contains("lstm") && System.getProperty("curvecast.lstm.skip") != null;
    }
}
