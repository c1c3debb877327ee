package org.curvecast.registry;

import java.io.IOException;
import java.util.List;

/** A running {@link Host}: it loads plugins apart from each other, and releases them all when it is closed. */
interface Container extends AutoCloseable {
    /** Loads a plugin. Whatever the plugin's own code throws is passed on. */
    List<Offered> load(Unpacked plugin) throws IOException, Unusable;

    @Override
    void close();
}
