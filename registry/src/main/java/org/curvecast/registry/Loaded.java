package org.curvecast.registry;

import java.util.List;
import org.curvecast.registry.internal.Offered;

/**
 * A plugin in a running host.
 *
 * @param offered its extensions
 * @param unload makes the host let go of its class loader
 */
record Loaded(List<Offered> offered, Runnable unload) {}
