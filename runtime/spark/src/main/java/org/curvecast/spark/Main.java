package org.curvecast.spark;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import org.curvecast.api.InputException;
import org.curvecast.engine.Pipeline;
import org.curvecast.registry.Home;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What spark-submit starts. It is public for Spark's sake, and no API. */
@Command(
        name = "spark-submit curvecast-spark.jar",
        description = "Backtests and forecasts every series of a pipeline on Spark, and writes the tables.")
public final class Main implements Callable<Integer> {
    private static final int DEEPEST_CAUSE = 20;

    @Parameters(paramLabel = "PIPELINE", description = "The descriptor: a YAML or JSON file on the driver.")
    Path file = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder or URI for the outputs.")
    String out = "";

    @Option(names = "--format", paramLabel = "csv|parquet", description = "The format of the tables. Default: csv.")
    TableOutputFormat format = TableOutputFormat.CSV;

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "A plugin jar, or a folder of them. May be repeated.")
    List<Path> plugins = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Sets a descriptor key. May be repeated.")
    List<String> assignments = new ArrayList<>();

    @Option(names = "--strict", description = "Ends with status 2 and no forecast if the data draws a warning.")
    boolean strict;

    @Option(names = "--debug", description = "Shows the stack trace of a failure.")
    boolean debug;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private Main() {}

    /** Runs a job, and exits unless all went well: some cluster managers take any exit for a failure. */
    public static void main(String[] args) {
        int status = execute(args);
        if (status != 0) {
            System.exit(status);
        }
    }

    static int execute(String... args) {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .execute(args);
    }

    @Override
    public Integer call() {
        try {
            return run().code;
        } catch (Exception failure) { // Scala throws checked exceptions without declaring them.
            if (debug) {
                failure.printStackTrace(System.err);
            }
            return explain(failure).code;
        }
    }

    private JobStatus run() throws IOException, URISyntaxException {
        if (out.isBlank()) {
            throw new InputException("--out is empty. Give it a folder for the outputs.");
        }
        Pipeline pipeline = strict ? Pipeline.read(file).with("strict", true) : Pipeline.read(file);
        for (String assignment : assignments) {
            pipeline = pipeline.set(assignment);
        }
        CheckedJob job =
                CheckedJob.check(pipeline, pluginFolders(), warning -> System.err.println("warning: " + warning));
        String location = job.location();
        // A session that was running before belongs to whoever started it.
        boolean own = SparkSession.getDefaultSession().isEmpty();
        SparkSession spark = SparkSession.builder().getOrCreate();
        try {
            return new JobRunner(job, spark, format, System.err::println).run(location, file, out);
        } finally {
            if (own) {
                spark.stop();
            }
        }
    }

    /** Returns the folders that the command line would use. In the archive, this jar lies beside the built-in ones. */
    private List<Path> pluginFolders() throws URISyntaxException {
        List<Path> folders = new ArrayList<>(plugins);
        Path jar = Path.of(
                Main.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        for (Path folder :
                List.of(Home.plugins(), jar.resolveSibling("../plugins").normalize())) {
            if (Files.isDirectory(folder)
                    && (folder.equals(Home.plugins()) || Files.exists(folder.resolveSibling("bin/curvecast")))) {
                folders.add(folder);
            }
        }
        return folders;
    }

    private static JobStatus explain(Exception failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++, cause = cause.getCause()) {
            if (cause instanceof InputException refused) {
                refused.problems().forEach(problem -> System.err.println(problem.message()));
                return JobStatus.BAD_INPUT;
            }
        }
        System.err.println("The job failed: "
                + failure.toString().lines().findFirst().orElse("") + "\nRun it again with --debug to see where.");
        return JobStatus.FAILED;
    }
}
