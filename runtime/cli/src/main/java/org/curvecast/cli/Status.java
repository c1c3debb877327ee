package org.curvecast.cli;

import org.curvecast.engine.Results;

/** How a command ended. */
enum Status {
    DONE(0),
    FAILED(1),
    BAD_INPUT(2),
    PARTLY_DONE(3);

    private final int code;

    Status(int code) {
        this.code = code;
    }

    int code() {
        return code;
    }

    static Status of(Results results) {
        if (results.models().isEmpty()) {
            return FAILED;
        }
        return results.failures().isEmpty() ? DONE : PARTLY_DONE;
    }
}
