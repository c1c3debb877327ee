package org.curvecast.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A reader's shell, in a folder that is also the home folder, with the distribution on the path. */
final class Terminal {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Path folder;

    Terminal(Path folder) throws IOException {
        this.folder = folder;
        Path launcher = Files.writeString(folder.resolve("curvecast"), "#!/bin/sh\nexec curvecast \"$@\"\n");
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        Path examples = Files.createDirectory(folder.resolve("examples"));
        try (DirectoryStream<Path> shipped = Files.newDirectoryStream(Product.FOLDER.resolve("examples"), "*.*")) {
            for (Path file : shipped) {
                Files.copy(file, examples.resolve(file.getFileName()));
            }
        }
    }

    /** Runs a command that must succeed, and returns its standard output. A watch is ended after its first table. */
    String run(String command) throws IOException, InterruptedException {
        Process process = start(command);
        try {
            boolean watch = command.contains(" --watch");
            Instant limit = Instant.now().plus(PATIENCE);
            while (!process.waitFor(20, TimeUnit.MILLISECONDS) && Instant.now().isBefore(limit)) {
                if (watch && Files.readString(folder.resolve(".out")).contains("rank")) {
                    return Files.readString(folder.resolve(".out"));
                }
            }
            assertThat(!watch && !process.isAlive() && process.exitValue() == 0)
                    .as("This works: %s%n%s%s", command, Files.readString(folder.resolve(".out")), errors())
                    .isTrue();
            return Files.readString(folder.resolve(".out"));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }

    private String errors() throws IOException {
        return Files.readString(folder.resolve(".err"));
    }

    private Process start(String command) throws IOException {
        ProcessBuilder shell = new ProcessBuilder("bash", "-e", "-o", "pipefail", "-c", command)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve(".out").toFile())
                .redirectError(folder.resolve(".err").toFile());
        Map<String, String> variables = shell.environment();
        variables.put("PATH", Product.FOLDER.resolve("bin") + File.pathSeparator + variables.get("PATH"));
        variables.put("JAVA_HOME", System.getProperty("java.home"));
        variables.put("MAVEN_HOME", folder.resolve("no-maven").toString());
        variables.put("CURVECAST_HOME", folder.resolve(".home").toString());
        variables.put("CURVECAST_OPTS", System.getProperty("brief.jvm", "") + " -Duser.home=" + folder);
        Process process = shell.start();
        process.getOutputStream().close();
        return process;
    }
}
