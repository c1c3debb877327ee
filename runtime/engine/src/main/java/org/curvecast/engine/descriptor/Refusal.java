package org.curvecast.engine.descriptor;

/** Ends the reading of a text, or an edit, that cannot go on. */
final class Refusal extends Exception {
    private static final long serialVersionUID = 1;

    private final transient Fault fault;

    Refusal(Place place, String message) {
        super(message);
        this.fault = new Fault(place, "", message);
    }

    Fault fault() {
        return fault;
    }
}
