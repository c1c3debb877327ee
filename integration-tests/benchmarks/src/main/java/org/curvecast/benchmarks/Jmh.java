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

    private Jmh() {}

    static double seconds(Bench bench, Class<?> type, String method) throws RunnerException {
        Effort effort = bench.effort();
        OptionsBuilder options = new OptionsBuilder();
        options.include(Pattern.quote(type.getCanonicalName() + "." + method) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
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

    /** Returns the suite's folder, from within the benchmark's JVM. */
    static Path folder() {
        return Path.of(System.getProperty(FOLDER));
    }
}
