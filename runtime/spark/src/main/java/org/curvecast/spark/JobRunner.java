package org.curvecast.spark;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.storage.StorageLevel;
import org.curvecast.results.ResultColumn;
import org.curvecast.results.ResultTable;

/** Runs a job from its data files to its output folder. */
record JobRunner(CheckedJob job, SparkSession spark, TableOutputFormat format, Consumer<String> messages) {
    private static final int MOST_SHOWN = 10;
    private static final int MOST_STALE = 5;
    private static final List<ResultColumn> FAILURE_COLUMNS = Stream.of("series", "model", "reason")
            .map(name -> new ResultColumn(name, ResultColumn.Type.TEXT))
            .toList();

    JobStatus run(String location, java.nio.file.Path descriptor, String out) throws IOException {
        long started = System.nanoTime();
        InputFiles data = InputFiles.find(location, job, spark);
        List<Path> inputs = new ArrayList<>(data.paths());
        inputs.add(new Path(descriptor.toAbsolutePath().normalize().toUri()));
        Map<ResultTable, List<ResultColumn>> tables = new EnumMap<>(ResultTable.class);
        ResultTable.of(job.settings()).forEach(table -> tables.put(table, table.columns(job.settings())));
        try (JobOutputFolder folder = new JobOutputFolder(
                out, tables.keySet(), inputs, spark.sparkContext().hadoopConfiguration())) {
            // On disk, so that one fit serves all tables and leaves the heap to the fits.
            JavaRDD<SeriesOutputRows> outcomes =
                    job.outcomes(data.read(), tables, format, messages).persist(StorageLevel.DISK_ONLY());
            JobSummary tally = outcomes.treeAggregate(new JobSummary(), JobSummary::add, JobSummary::merge);
            if (tally.isEmpty()) {
                throw job.refusal(
                        "data.file", "The data has no rows to forecast. Check the file, and 'where' if it is set.");
            }
            tally.reasons(MOST_SHOWN).forEach(messages);
            if (!tally.hasResults()) {
                messages.accept("Every series failed, so nothing was written.");
                return tally.status();
            }
            boolean stale = warnOfStaleSeries(outcomes, tally);
            if (Boolean.TRUE.equals(job.settings().get("strict")) && (stale || tally.hasRefusals())) {
                messages.accept("With strict, nothing was written.");
                return JobStatus.BAD_INPUT;
            }
            int place = 0;
            for (Map.Entry<ResultTable, List<ResultColumn>> table : tables.entrySet()) {
                int index = place++;
                write(
                        outcomes.flatMap(outcome -> outcome.rows(index).iterator()),
                        table.getValue(),
                        folder.staged(table.getKey().baseName()));
            }
            write(failures(outcomes, format), FAILURE_COLUMNS, folder.staged(JobOutputFolder.FAILURES));
            folder.commit(record(location, tally, Math.round((System.nanoTime() - started) / 1e6) / 1e3));
            messages.accept(
                    tally.summary() + "\nWrote " + String.join(", ", folder.tables()) + " and run.json to " + out);
            return tally.status();
        }
    }

    /** Names the series that end well before the latest, which no task can know, and returns whether there are any. */
    private boolean warnOfStaleSeries(JavaRDD<SeriesOutputRows> outcomes, JobSummary tally) {
        LocalDate latest = tally.latest();
        Map<String, String> ends = new TreeMap<>();
        outcomes.filter(outcome -> outcome.isStale(latest))
                .map(outcome -> new String[] {outcome.series(), outcome.lastCurve()})
                .collect()
                .forEach(end -> ends.put(end[0], end[1]));
        String advice = ", while the latest series is forecast from " + latest
                + ". Bring the data up to date, or choose the others with 'where'.";
        ends.forEach((series, last) -> tally.warn(series, "The series ends with " + last + advice));
        if (!ends.isEmpty()) {
            messages.accept(ends.entrySet().stream()
                            .limit(MOST_STALE)
                            .map(end -> "'" + end.getKey() + "' ends with " + end.getValue())
                            .collect(Collectors.joining(
                                    ", ",
                                    "warning: ",
                                    ends.size() > MOST_STALE
                                            ? " and " + (ends.size() - MOST_STALE) + " more end early"
                                            : ""))
                    + advice);
        }
        return !ends.isEmpty();
    }

    private void write(JavaRDD<Row> rows, List<ResultColumn> columns, String folder) {
        format.write(spark.createDataFrame(rows, format.schema(columns)), folder);
    }

    private static JavaRDD<Row> failures(JavaRDD<SeriesOutputRows> outcomes, TableOutputFormat format) {
        return outcomes.flatMap(outcome -> outcome.failures().stream()
                .map(failure -> format.row(failure, FAILURE_COLUMNS))
                .iterator());
    }

    private Map<String, Object> record(String location, JobSummary tally, double seconds) {
        Map<String, Object> descriptor = new LinkedHashMap<>(job.settings());
        Map<String, Object> data = new LinkedHashMap<>(Map.of("file", location));
        if (job.settings().get("data") instanceof Map<?, ?> keys) {
            keys.forEach((key, value) -> data.put(String.valueOf(key), value));
        }
        descriptor.put("data", data);
        Map<String, Object> record = new LinkedHashMap<>(Map.of("descriptor", descriptor));
        record.putAll(tally.record());
        record.put("plugins", job.versions());
        record.put("java", Runtime.version().toString());
        record.put("spark", spark.version());
        record.put("timings", Map.of("seconds", seconds));
        return record;
    }
}
