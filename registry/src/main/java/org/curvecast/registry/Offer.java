package org.curvecast.registry;

/** A name of one kind. */
record Offer(Kind<?> kind, String name) {
    @Override
    public String toString() {
        return "the " + kind + " '" + name + "'";
    }
}
