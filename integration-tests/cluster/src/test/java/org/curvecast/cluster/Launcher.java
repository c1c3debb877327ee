package org.curvecast.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** Starts the command line, and Spark's own SparkSubmit from a home made of the jars that Maven resolved. */
final class Launcher {
    private static final Path ROOT = Path.of(System.getProperty("curvecast.root"));
    private static final Path DISTRIBUTION = ROOT.resolve("runtime/distribution/target/curvecast");
    private static final String JAVA_HOME = System.getProperty("java.home");
    private static final String QUICK = System.getProperty("brief.jvm");

    static final Path BUILT_IN = DISTRIBUTION.resolve("plugins");
    static final Path JAR =
            ROOT.resolve("runtime/spark/target/curvecast-spark-" + System.getProperty("curvecast.version") + ".jar");

    private final Path folder;
    private final Path home;

    Launcher(Path folder) throws IOException {
        this.folder = folder;
        home = folder.resolve("spark-home");
        Path jars = Files.createDirectories(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        for (Path jar : sparkJars()) {
            Files.createSymbolicLink(jars.resolve(jar.getFileName()), jar);
        }
    }

    static List<Path> sparkJars() throws IOException {
        String list = Files.readString(ROOT.resolve("integration-tests/cluster/target/spark-jars.txt"));
        return Stream.of(list.strip().split(File.pathSeparator, -1))
                .map(Path::of)
                .toList();
    }

    /** Runs the command line, and returns all that it printed. */
    String curvecast(int status, String... arguments) throws IOException, InterruptedException {
        return run(
                status,
                new ArrayList<>(List.of(DISTRIBUTION.resolve("bin/curvecast").toString())),
                arguments);
    }

    /** Submits the jar, in time zones that are nobody's default, and returns all that the driver printed. */
    String submit(String master, int status, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(JAVA_HOME + "/bin/java", "-Duser.timezone=Asia/Kathmandu"));
        command.addAll(List.of(QUICK.split(" ")));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-cp", home + "/jars/*", "org.apache.spark.deploy.SparkSubmit", "--master", master));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.master.rest.enabled=false",
                "spark.driver.host=127.0.0.1",
                "spark.driver.bindAddress=127.0.0.1",
                "spark.log.level=WARN",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.sql.shuffle.partitions=4",
                "spark.sql.session.timeZone=America/Los_Angeles",
                "spark.executor.extraJavaOptions=" + QUICK + " -Djava.io.tmpdir=" + home)) {
            command.addAll(List.of("--conf", setting));
        }
        command.addAll(List.of(JAR.toString(), "--plugins", BUILT_IN.toString()));
        return run(status, command, arguments);
    }

    private String run(int status, List<String> command, String... arguments) throws IOException, InterruptedException {
        command.addAll(List.of(arguments));
        Path log = Files.createTempFile(folder, "process", ".log");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        builder.environment().put("JAVA_HOME", JAVA_HOME);
        builder.environment().put("JAVA_OPTS", QUICK);
        builder.environment().put("SPARK_HOME", home.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        Process process = builder.start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        String printed = Files.readString(log);
        assertThat(process.exitValue()).as(printed).isEqualTo(status);
        return printed;
    }
}
