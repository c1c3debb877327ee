package org.curvecast.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.fixtures.Shared;
import org.curvecast.registry.Host;
import org.curvecast.registry.Registry;

/** What a suite works with: the built distribution, the data sets, and a folder that is removed afterwards. */
final class Bench implements AutoCloseable {
    private final Effort effort;
    private final Path data;
    private final Path folder;

    Bench(Effort effort, Path data) throws IOException {
        this.effort = effort;
        this.data = data;
        this.folder = Files.createTempDirectory("curvecast-benchmark");
    }

    static Path distribution() {
        return Shared.root().resolve("runtime/distribution/target/curvecast");
    }

    /** Opens the distribution's plugins as the command does, with the cache in a suite's folder. */
    static Registry plugins(Path folder) {
        return Registry.open(List.of(distribution().resolve("plugins")), Host.JPMS, folder.resolve("cache"));
    }

    /** Returns a command of the distribution, with a home of its own: the user's plugins would count too. */
    ProcessBuilder curvecast(String... arguments) {
        ProcessBuilder command =
                new ProcessBuilder(distribution().resolve("bin/curvecast").toString());
        command.command().addAll(List.of(arguments));
        command.environment().put("CURVECAST_HOME", folder.resolve("home").toString());
        return command;
    }

    Effort effort() {
        return effort;
    }

    Path folder() {
        return folder;
    }

    Path data(String name) {
        Path file = data.resolve(name);
        if (!Files.isRegularFile(file)) {
            throw new InputException(file + " does not exist. Name the folder that holds " + name + " with --data.");
        }
        return file;
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
