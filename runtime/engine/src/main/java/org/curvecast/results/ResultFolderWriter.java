package org.curvecast.results;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.engine.Batch;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHandler;
import org.curvecast.engine.file.Json;
import org.curvecast.engine.file.StagedFiles;
import org.jspecify.annotations.Nullable;

/** Locks a {@link ResultFolder} for one run, and writes one series at the end or several as they finish. */
final class ResultFolderWriter implements SeriesHandler, Closeable {
    private static final int MOST_LISTED = 5;

    /** Replaces an earlier run's report, which would pass for this one's. */
    private static final String NO_REPORT = "<!DOCTYPE html><title>No report</title>"
            + "<p>The report of this run could not be made. The other files in this folder are whole.\n";

    private final ResultFolder folder;
    private final Optional<ReportWriter> report;
    private final Optional<ResultFolder.Resuming> resuming;
    private final WorkFolder work;
    private final Thread onInterrupt = new Thread(this::tidy);
    private final WorstSeries worst = new WorstSeries();
    private List<String> names = List.of();
    private List<ResultTable> tables = List.of();
    private Set<String> resumed = Set.of();
    private @Nullable ResumableOutputs several;
    private @Nullable Results single;
    private Optional<Throwable> reportFailure = Optional.empty();

    ResultFolderWriter(ResultFolder folder, Optional<ReportWriter> report, Optional<ResultFolder.Resuming> resuming)
            throws IOException {
        this.work = WorkFolder.take(folder.path());
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        this.folder = folder;
        this.report = report;
        this.resuming = resuming;
    }

    @Override
    public void begin(Batch batch) throws IOException {
        names = batch.series();
        tables = ResultTable.ofRun(batch.provenance());
        folder.check(tables);
        if (names.size() > 1) {
            several = ResumableOutputs.open(folder, work, batch, resuming);
            resumed = Set.copyOf(names.subList(0, several.finished()));
            IntStream.range(0, several.finished()).mapToObj(several::scores).forEach(worst::admit);
        }
    }

    @Override
    public boolean wants(String series) {
        return !resumed.contains(series);
    }

    @Override
    public void done(Results results) throws IOException {
        if (several != null) {
            boolean mayBeWorst = worst.admit(SeriesScores.of(results));
            several.add(
                    results,
                    report.map(writer -> excerpt(writer, results, mayBeWorst)).orElse(Map.of()));
        } else if (single == null) {
            single = results;
        } else {
            throw new IllegalStateException("The results of several series must follow a call of begin");
        }
    }

    /** A fault here costs the report, and not the tables. */
    private Map<String, Object> excerpt(ReportWriter writer, Results results, boolean mayBeWorst) {
        try {
            return writer.excerpt(results, mayBeWorst);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (RuntimeException | LinkageError fault) {
            reportFailure = Optional.of(fault);
            return Map.of();
        }
    }

    @Override
    public void failed(String series, String reason) throws IOException {
        if (several == null) {
            throw new InputException(series + ": " + reason);
        }
        several.addFailure(series, reason);
    }

    /** Puts the files in place, once every series has been handed in. */
    WrittenRun finish() throws IOException {
        return several != null ? finish(several) : finish(Objects.requireNonNull(single, "There were no results"));
    }

    private WrittenRun finish(Results results) throws IOException {
        CrossSeriesRanking ranking = CrossSeriesRanking.of(List.of(SeriesScores.of(results)));
        if (results.models().isEmpty()) {
            return new WrittenRun(List.of(), ranking, Optional.of(results), reportFailure);
        }
        Optional<String> html = report.map(writer -> html(out -> writer.write(results, out)));
        tables = ResultTable.ofRun(results.provenance());
        folder.prepare(tables);
        try (StagedFiles files = new StagedFiles(folder.path())) {
            if (html.isPresent()) {
                files.add(ResultFolder.REPORT, out -> out.write(html.get()));
            }
            for (ResultTable table : tables) {
                if (folder.format() == ResultFormat.CSV) {
                    files.add(table.csvName(), out -> table.writeCsv(results, out));
                } else {
                    files.addBytes(folder.format().fileName(table), out -> writeParquet(table, results, out));
                }
            }
            files.add(ResultFolder.RECORD, out -> Json.write(results.provenance(), out));
            files.commit();
        }
        return new WrittenRun(folder.names(tables), ranking, Optional.of(results), reportFailure);
    }

    private void writeParquet(ResultTable table, Results results, OutputStream out) throws IOException {
        Path csv = Files.createTempFile(work.path(), table.baseName(), ".tmp");
        try {
            try (Writer text = new OutputStreamWriter(Files.newOutputStream(csv), StandardCharsets.UTF_8)) {
                table.writeCsv(results, text);
            }
            table.convert(csv, results.provenance(), out);
        } finally {
            Files.deleteIfExists(csv);
        }
    }

    private WrittenRun finish(ResumableOutputs outputs) throws IOException {
        CrossSeriesRanking ranking = CrossSeriesRanking.of(
                IntStream.range(0, outputs.finished()).mapToObj(outputs::scores).toList());
        if (ranking.finished().isEmpty()) {
            outputs.discard();
            throw nothingWritten(ranking.failed());
        }
        BatchRunRecord record = outputs.record();
        Map<String, Integer> places = new HashMap<>();
        names.forEach(name -> places.put(name, places.size()));
        outputs.publish(
                record,
                report.map(writer -> html(out -> writer.writeOverview(
                        ranking,
                        name -> outputs.excerpt(Objects.requireNonNull(places.get(name))),
                        record.common(),
                        out))));
        return new WrittenRun(folder.names(tables), ranking, Optional.empty(), reportFailure);
    }

    /** Whatever goes wrong in making the report, the tables are still worth writing. */
    private String html(StagedFiles.Content page) {
        if (reportFailure.isPresent()) {
            return NO_REPORT;
        }
        try {
            StringWriter html = new StringWriter();
            page.writeTo(html);
            return html.toString();
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError fault) {
            reportFailure = Optional.of(fault);
            return NO_REPORT;
        }
    }

    private static InputException nothingWritten(List<SeriesScores> failed) {
        StringBuilder message = new StringBuilder("Every series failed, so nothing was written.");
        failed.stream()
                .limit(MOST_LISTED)
                .forEach(series -> message.append(
                        "\n  " + series.name() + ": " + series.failure().orElseThrow()));
        if (failed.size() > MOST_LISTED) {
            message.append("\n  and " + (failed.size() - MOST_LISTED) + " more");
        }
        return new InputException(message.toString());
    }

    private void tidy() {
        try {
            work.removeIfUnused();
        } catch (IOException ignored) {
            // The next run removes it, and the lock ends with this one.
        }
    }

    @Override
    public void close() throws IOException {
        try (work) {
            if (several != null) {
                several.close();
            }
            tidy();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            } catch (IllegalStateException ignored) {
                // The process is already ending.
            }
        }
    }
}
