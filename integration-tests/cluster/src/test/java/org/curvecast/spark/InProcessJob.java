package org.curvecast.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.curvecast.engine.Pipeline;

/** Runs what spark-submit would in a session of the tests, which saves starting a Spark for each. */
public final class InProcessJob {
    private InProcessJob() {}

    /** Returns the exit status of a job. */
    public static int run(SparkSession spark, Path descriptor, Path plugins, Path out) throws IOException {
        CheckedJob job = CheckedJob.check(Pipeline.read(descriptor), List.of(plugins), warning -> {});
        return new JobRunner(job, spark, TableOutputFormat.CSV, message -> {})
                .run(job.location(), descriptor, out.toString())
                .code;
    }
}
