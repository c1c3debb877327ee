package org.curvecast.plugins.lstm;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

class Nd4jLoaderTest {
    /** Runs in a JVM of its own, since the libraries load only once in each. */
    static final class InterruptedLoad {
        private InterruptedLoad() {}

        public static void main(String[] arguments) {
            Thread.currentThread().interrupt();
            try {
                Nd4jLoader.prepare();
            } catch (CancellationException stopped) {
                System.out.println("Stopped, and still interrupted: " + Thread.interrupted());
            }
            Nd4jLoader.prepare();
            System.out.println("Loaded");
        }
    }

    @Test
    void aLoadThatWasInterruptedDoesNotFailTheNextFit() throws IOException {
        String modules = System.getProperty("jdk.module.path");
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path") + (modules == null ? "" : File.pathSeparator + modules),
                        InterruptedLoad.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .containsSubsequence("Stopped, and still interrupted: true", "Loaded");
    }
}
