package org.curvecast.plugins.transforms;

import java.util.List;
import org.curvecast.api.Plugin;
import org.curvecast.api.Transform;

/** Offers {@code sqrt} and {@code detrend}. */
public final class TransformsPlugin implements Plugin {
    /** Creates the plugin. */
    public TransformsPlugin() {}

    @Override
    public List<Transform> transforms() {
        return List.of(new Sqrt(), new Detrend());
    }
}
