package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;

/** A command that may still be running. Closing it kills it. */
record Started(Process process, Path out, Path err) implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    Outcome finish() throws IOException, InterruptedException {
        boolean ended = process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        assertThat(ended)
                .as("The command ends. It said:%n%s", Files.readString(err))
                .isTrue();
        return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
    }

    /** Waits until the command has written this on standard error. */
    void await(String text) throws IOException, InterruptedException {
        Instant limit = Instant.now().plus(PATIENCE);
        boolean ended = false;
        while (!ended && !Files.readString(err).contains(text) && Instant.now().isBefore(limit)) {
            ended = process.waitFor(50, TimeUnit.MILLISECONDS);
        }
        assertThat(Files.readString(err)).contains(text);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().onExit().join();
    }
}
