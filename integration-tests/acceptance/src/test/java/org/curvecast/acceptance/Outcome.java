package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;

/** What a command gave: its exit status, standard output and standard error. */
record Outcome(int status, String out, String err) {
    /** Checks the status, and that the user saw no stack trace. */
    Outcome expect(int expected) {
        assertThat(status).as("Exit status, after:%n%s", err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ");
        return this;
    }

    Table table() throws IOException {
        return Table.of(out);
    }
}
