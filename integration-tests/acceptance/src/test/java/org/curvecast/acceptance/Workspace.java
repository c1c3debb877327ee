package org.curvecast.acceptance;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A user's working folder, with a Curvecast home of its own, from which commands are run.
 *
 * <pre>{@code
 * Workspace user = Workspace.in(folder);
 * user.write("p.yaml", "data: { use: arh-fourier }");
 * user.run("run", "p.yaml", "--out", "out").expect(0);
 * Table scores = user.table("out/scores.csv");
 * }</pre>
 */
final class Workspace {
    /** The build's options for a JVM that does not live long. */
    static final String BRIEF_JVM = System.getProperty("brief.jvm", "");

    private final Path folder;
    private final List<String> program;
    private final Map<String, String> environment;

    private Workspace(Path folder, List<String> program, Map<String, String> environment) {
        this.folder = folder;
        this.program = program;
        this.environment = environment;
    }

    static Workspace in(Path folder) {
        String script = File.separatorChar == '\\' ? "bin/curvecast.cmd" : "bin/curvecast";
        return new Workspace(
                folder,
                List.of(Distribution.FOLDER.resolve(script).toString()),
                Map.of(
                        "CURVECAST_HOME", folder.resolve("home").toString(),
                        "JAVA_HOME", System.getProperty("java.home"),
                        "JAVA_OPTS", BRIEF_JVM));
    }

    /** Returns a workspace for commands that compute for long enough to need the optimising compiler. */
    static Workspace forLongWork(Path folder) {
        return in(folder).with("JAVA_OPTS", "");
    }

    /** Returns this workspace with another program in place of the distribution's script. */
    Workspace starting(Object... words) {
        return new Workspace(folder, Stream.of(words).map(Object::toString).toList(), environment);
    }

    /** Returns this workspace with the runtime on the class path, as in an application that embeds it. */
    Workspace onClassPath() {
        String jars = Distribution.FOLDER.resolve("lib") + File.separator + "*";
        return starting(Path.of(System.getProperty("java.home"), "bin", "java"), "-cp", jars, "org.curvecast.cli.Main");
    }

    /** Returns this workspace with one more variable in the environment. */
    Workspace with(String variable, Object value) {
        Map<String, String> more = new HashMap<>(environment);
        more.put(variable, value.toString());
        return new Workspace(folder, program, more);
    }

    Path path(String name) {
        return folder.resolve(name);
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.writeString(path(name), text);
    }

    String read(String name) throws IOException {
        return Files.readString(path(name));
    }

    Table table(String name) throws IOException {
        return Table.of(read(name));
    }

    /** Returns the text of each file in a folder, hidden ones included, by name. */
    Map<String, String> contents(String name) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (Path file : Distribution.files(path(name), "*")) {
            contents.put(file.getFileName().toString(), Files.readString(file));
        }
        return contents;
    }

    Outcome run(Object... arguments) throws IOException, InterruptedException {
        try (Started command = start(arguments)) {
            return command.finish();
        }
    }

    Started start(Object... arguments) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(program)).directory(folder.toFile());
        Stream.of(arguments).map(Object::toString).forEach(builder.command()::add);
        builder.environment().keySet().removeIf(name -> name.matches("CURVECAST_.*|_?(JDK_)?JAVA_.*OPT.*"));
        builder.environment().putAll(environment);
        Path logs = Files.createTempDirectory(folder, "command");
        Path out = logs.resolve("out");
        Path err = logs.resolve("err");
        Process process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        process.getOutputStream().close();
        return new Started(process, out, err);
    }
}
