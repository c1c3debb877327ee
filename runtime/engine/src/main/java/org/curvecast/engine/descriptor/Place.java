package org.curvecast.engine.descriptor;

import java.io.Serializable;

/**
 * Where something was written.
 *
 * @param label what a message about it starts with, such as {@code pipeline.yaml:9}; empty for code
 * @param rank its position in the file; what was set afterwards comes last
 */
record Place(String label, int rank) implements Serializable {
    private static final int AFTER_THE_FILE = Integer.MAX_VALUE;

    static final Place CODE = new Place("", AFTER_THE_FILE);

    static Place ofFlag(String assignment) {
        return new Place("--set " + assignment, AFTER_THE_FILE);
    }

    boolean isInFile() {
        return rank != AFTER_THE_FILE;
    }

    String before(String message) {
        return label.isEmpty() ? message : label + ": " + message;
    }
}
