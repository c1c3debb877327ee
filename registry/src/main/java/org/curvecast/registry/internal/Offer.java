package org.curvecast.registry.internal;

import org.curvecast.registry.Kind;

/** A name of one kind. */
public record Offer(Kind<?> kind, String name) {
    @Override
    public String toString() {
        return "the " + kind + " '" + name + "'";
    }
}
