package org.curvecast.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Times a JMH benchmark in a JVM of its own that sees one core, so that not even the collector works beside it. */
final class Jmh {
    private static final String FOLDER = "curvecast.benchmark.folder";
    private static final String QUICK = "curvecast.benchmark.quick";

    private Jmh() {}

    static synchronized double seconds(Bench bench, Class<?> type, String method) throws RunnerException {
        Effort effort = bench.effort();
        if (effort.quick()) {
            // A quick run stays in this JVM, and need not have the machine to itself.
            System.setProperty(FOLDER, bench.folder().toString());
            System.setProperty(QUICK, "true");
            System.setProperty("jmh.ignoreLock", "true");
        }
        OptionsBuilder options = new OptionsBuilder();
        options.include(Pattern.quote(type.getCanonicalName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(effort.quick() ? 0 : 1)
                .jvmArgsAppend(
                        "-XX:ActiveProcessorCount=1",
                        "-XX:+UseSerialGC",
                        "-Xms1g",
                        "-D" + FOLDER + "=" + bench.folder())
                .warmupIterations(effort.warmUps())
                .warmupTime(TimeValue.milliseconds(effort.millis()))
                .measurementIterations(effort.rounds())
                .measurementTime(TimeValue.milliseconds(effort.millis()))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
    }

    /** Returns the suite's effort, from within the benchmark's JVM. */
    static Effort effort() {
        return Boolean.getBoolean(QUICK) ? Effort.QUICK : Effort.FULL;
    }

    /** Returns the suite's folder, from within the benchmark's JVM. */
    static Path folder() {
        return Path.of(System.getProperty(FOLDER));
    }
}
