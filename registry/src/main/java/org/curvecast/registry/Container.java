package org.curvecast.registry;

import java.io.IOException;
import org.curvecast.registry.internal.Unusable;

/** A running {@link Host}: it loads plugins apart from each other. */
interface Container extends AutoCloseable {
    /** Loads a plugin. Whatever the plugin's own code throws is passed on, and then nothing of the plugin is kept. */
    Loaded load(Unpacked plugin) throws IOException, Unusable;

    /** Stops the host, after its plugins have been unloaded. */
    @Override
    void close();
}
