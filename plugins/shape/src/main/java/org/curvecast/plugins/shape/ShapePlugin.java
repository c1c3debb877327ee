package org.curvecast.plugins.shape;

import org.curvecast.api.Plugin;

/** Offers the shape-preserving model, its simulator and the elastic distances. */
public final class ShapePlugin implements Plugin {
    /** Creates the plugin. */
    public ShapePlugin() {}
}
