package org.curvecast.experiments;

/** Skips an experiment. The message says what is missing and how to get it. */
final class UnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnavailableException(String message) {
        super(message);
    }
}
