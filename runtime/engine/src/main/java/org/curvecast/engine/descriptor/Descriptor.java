package org.curvecast.engine.descriptor;

import java.nio.file.Path;
import java.util.Optional;
import org.curvecast.api.Curves;
import org.curvecast.engine.plan.Plan;
import org.curvecast.registry.Registry;

/** A descriptor as it was written. */
public final class Descriptor {
    private Descriptor() {}
    public static Descriptor read(Path file) { return new Descriptor(); }
    public static Descriptor empty() { return new Descriptor(); }
    public static Descriptor of(String name, Curves curves) { return new Descriptor(); }
    public Descriptor with(String key, Object value) { throw new UnsupportedOperationException(); }
    public Descriptor set(String assignment) { throw new UnsupportedOperationException(); }
    public Optional<Path> dataFile() { throw new UnsupportedOperationException(); }
    public Plan plan(Registry registry) { throw new UnsupportedOperationException(); }
}
