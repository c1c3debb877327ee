package org.curvecast.compatibility;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs the distribution's command in a folder, with a home of its own. */
record Terminal(Path folder) {
    /** Returns the exit status of a command, whose words have no spaces. */
    int status(String command) throws IOException, InterruptedException {
        String script = File.separatorChar == '\\' ? "bin/curvecast.cmd" : "bin/curvecast";
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.add(0, Build.DISTRIBUTION.resolve(script).toString());
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectOutput(folder.resolve("stdout").toFile())
                .redirectError(folder.resolve("stderr").toFile());
        builder.environment().put("CURVECAST_HOME", folder.resolve("home").toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("JAVA_OPTS", System.getProperty("brief.jvm", ""));
        Process process = builder.start();
        if (!process.waitFor(3, TimeUnit.MINUTES)) {
            process.destroyForcibly();
            throw new AssertionError("curvecast " + command + " did not end");
        }
        return process.exitValue();
    }

    /** Returns what a command prints, which must succeed. */
    String output(String command) throws IOException, InterruptedException {
        if (status(command) != 0) {
            throw new AssertionError("A promise is broken. curvecast " + command + " fails with:\n"
                    + Files.readString(folder.resolve("stderr")));
        }
        return Files.readString(folder.resolve("stdout"));
    }
}
