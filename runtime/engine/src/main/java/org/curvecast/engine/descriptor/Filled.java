package org.curvecast.engine.descriptor;

import java.util.Map;
import org.curvecast.engine.plan.Plan;

/** Writes a plan back as a descriptor. */
public final class Filled {
    private Filled() {}
    public static Map<String, Object> descriptor(Plan plan) { throw new UnsupportedOperationException(); }
}
