package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** {@code run p.yaml --watch}, followed from one run to the next. */
final class Watching implements AutoCloseable {
    private static final String IDLE = "Watching for changes. Press Ctrl-C to stop.\n";

    private final Workspace user;
    private final Started command;
    private int read;

    Watching(Workspace user, Object... flags) throws IOException {
        this.user = user;
        this.command = user.start(Stream.concat(Stream.of("run", "p.yaml", "--watch", "--out", "out"), Stream.of(flags))
                .toArray());
    }

    /** Waits for the end of the next run, and returns what was said since the last. */
    String nextRun() throws IOException, InterruptedException {
        Instant limit = Instant.now().plus(Duration.ofMinutes(3));
        boolean ended = false;
        while (!ended && !unread().contains(IDLE) && Instant.now().isBefore(limit)) {
            ended = command.process().waitFor(10, TimeUnit.MILLISECONDS);
        }
        String said = unread();
        assertThat(said).contains(IDLE).doesNotContain("\tat ");
        said = said.substring(0, said.indexOf(IDLE));
        read += said.length() + IDLE.length();
        return said;
    }

    /** Waits for the next run, and returns the first number that it forecast. */
    double nextForecast() throws IOException, InterruptedException {
        assertThat(nextRun()).contains("Wrote ");
        return user.table("out/forecast.csv").numbers("forecast")[0];
    }

    /** Returns what was said after the last run that was waited for. */
    String unread() throws IOException {
        return Files.readString(command.err()).substring(read);
    }

    Started command() {
        return command;
    }

    @Override
    public void close() {
        command.close();
    }
}
