package org.curvecast.results;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.engine.Batch;
import org.curvecast.engine.Listener;
import org.curvecast.engine.Results;
import org.curvecast.engine.file.FileWrite;
import org.curvecast.engine.file.Json;
import org.curvecast.engine.file.StagedFiles;
import org.curvecast.results.ResultFolder.Resume;

/**
 * Collects the output files of several series in a hidden folder, a series at a time, and moves them into place at the
 * end. A later run with the same {@link RunFingerprint} continues from what a stopped one left there.
 */
final class ResumableOutputs implements Closeable {

    private static final String FINGERPRINT = "fingerprint.json";

    /** The parts of the log: three trees for each series, and then its rows of each table. */
    private static final List<String> TREES = List.of("records", "scores", "excerpts");

    private static final int RECORD = 0;
    private static final int SCORES = 1;
    private static final int EXCERPT = 2;

    private final ResultFolder outputs;
    private final Batch batch;
    private final List<ResultTable> tables;
    private final WorkFolder work;
    private final ChecksummedLog log;

    /** Who is told that a stopped run can be resumed; empty if it cannot. */
    private final Optional<Consumer<String>> notes;

    private final int resumed;
    private final long began = System.nanoTime();
    private final Thread onInterrupt = new Thread(this::stop);
    private boolean ended;

    private ResumableOutputs(
            ResultFolder outputs, Batch batch, WorkFolder work, ChecksummedLog log, Optional<Consumer<String>> notes) {
        this.outputs = outputs;
        this.batch = batch;
        this.tables = ResultTable.ofRun(batch.provenance());
        this.work = work;
        this.log = log;
        this.notes = notes;
        this.resumed = log.size();
    }

    /**
     * Starts on a batch in a locked folder, and says what became of any earlier work in it.
     *
     * @param resuming empty if the work is not to outlive the run
     * @throws InputException if earlier work that must be resumed does not match
     */
    static ResumableOutputs open(
            ResultFolder outputs, WorkFolder work, Batch batch, Optional<ResultFolder.Resuming> resuming)
            throws IOException {
        List<ResultTable> tables = ResultTable.ofRun(batch.provenance());
        List<String> parts = Stream.concat(TREES.stream(), tables.stream().map(ResultTable::csvName))
                .toList();
        Map<String, String> fingerprint = resuming.isPresent()
                ? RunFingerprint.of(batch, resuming.get().registry(), outputs.names(List.of()))
                : Map.of();
        Resume start = resuming.map(ResultFolder.Resuming::policy).orElse(Resume.RESTART);
        Consumer<String> notes = resuming.map(ResultFolder.Resuming::listener).orElse(Listener.SILENT)::note;
        Path file = work.path().resolve(FINGERPRINT);
        boolean earlier = Files.exists(file);
        Optional<String> mismatch = earlier ? mismatch(file, fingerprint) : Optional.empty();
        if (mismatch.isPresent() && start == Resume.OR_REFUSE) {
            throw new InputException(outputs.path() + ": The unfinished run in this folder cannot be resumed: "
                    + mismatch.get() + ". Leave out --resume to start afresh.");
        }
        boolean resumes = earlier && mismatch.isEmpty() && start != Resume.RESTART;
        if (!resumes) {
            work.clear();
            write(file, out -> Json.write(fingerprint, out));
        }
        ResumableOutputs opened = new ResumableOutputs(
                outputs, batch, work, new ChecksummedLog(work.path(), parts), resuming.map(given -> notes));
        Runtime.getRuntime().addShutdownHook(opened.onInterrupt);
        if (resumes) {
            notes.accept("Resuming an unfinished run: " + opened.progress() + ". Use --restart to discard them.");
        } else if (earlier) {
            notes.accept("Starting afresh, and discarding an unfinished run"
                    + mismatch.map(reason -> ": " + reason).orElse("") + ".");
        } else if (start == Resume.OR_REFUSE) {
            notes.accept("There is no unfinished run in " + outputs.path() + ", so every series is run.");
        }
        return opened;
    }

    private static Optional<String> mismatch(Path file, Map<String, String> now) {
        try {
            Map<String, Object> then = Json.read(Files.readAllBytes(file));
            List<String> changed = now.entrySet().stream()
                    .filter(part -> !part.getValue().equals(then.get(part.getKey())))
                    .map(Map.Entry::getKey)
                    .toList();
            return changed.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", changed) + " changed");
        } catch (IOException unreadable) {
            return Optional.of("its record is damaged");
        }
    }

    /** Returns how many series are finished. They are the first of the batch. */
    synchronized int finished() {
        return log.size();
    }

    /** Adds the next series, with what the report needs to draw it. */
    void add(Results results, Map<String, ?> excerpt) throws IOException {
        Map<String, Object> scores = SeriesScores.of(results).toTree();
        add(results.series(), Optional.of(results), List.of(BatchRunRecord.series(results), scores, excerpt));
    }

    /** Adds the next series, as one that failed. */
    void addFailure(String series, String reason) throws IOException {
        Map<String, Object> scores = SeriesScores.failed(series, reason).toTree();
        add(series, Optional.empty(), List.of(BatchRunRecord.failure(series, reason), scores, Map.of()));
    }

    private synchronized void add(String series, Optional<Results> results, List<Map<String, ?>> trees)
            throws IOException {
        requireRunning();
        if (!series.equals(batch.series().get(log.size()))) {
            throw new IllegalStateException("The series '" + series + "' came out of turn");
        }
        List<StagedFiles.Content> pieces = new ArrayList<>();
        trees.forEach(tree -> pieces.add(out -> Json.write(tree, out)));
        for (ResultTable table : tables) {
            pieces.add(out -> {
                if (log.size() == 0) {
                    table.writeHeader(batch.provenance(), out);
                }
                if (results.isPresent()) {
                    table.appendCsv(results.get(), out);
                }
            });
        }

        log.add(pieces);
    }

    /** Returns the scores of a finished series, by its place in the batch. */
    SeriesScores scores(int series) {
        return SeriesScores.ofTree(read(series, SCORES));
    }

    /** Returns the excerpt of a finished series, by its place in the batch. */
    Map<String, Object> excerpt(int series) {
        return read(series, EXCERPT);
    }

    private synchronized Map<String, Object> read(int series, int part) {
        try {
            return Json.read(log.read(series, part));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns what run.json holds of the run as a whole. */
    BatchRunRecord record() {
        return new BatchRunRecord(
                batch.provenance(),
                () -> IntStream.range(0, finished())
                        .mapToObj(series -> read(series, RECORD))
                        .iterator());
    }

    /** Puts the outputs in place, run.json last, and removes the work. Every series must be finished. */
    void publish(BatchRunRecord record, Optional<String> report) throws IOException {
        if (finished() != batch.series().size()) {
            throw new IllegalStateException("Only " + progress());
        }
        if (report.isPresent()) {
            write(work.path().resolve(ResultFolder.REPORT), out -> out.write(report.get()));
        }
        write(
                work.path().resolve(ResultFolder.RECORD),
                out -> record.write(resumed, (System.nanoTime() - began) / 1_000_000, out));
        for (int table = 0; table < tables.size(); table++) {
            log.sync(TREES.size() + table);
            if (outputs.format() == ResultFormat.PARQUET) {
                convert(tables.get(table));
            }
        }
        outputs.prepare(tables);
        rename();
    }

    private void convert(ResultTable table) throws IOException {
        Path file = work.path().resolve(outputs.format().fileName(table));
        FileWrite.to(file, () -> {
            try (FileOutputStream out = new FileOutputStream(file.toFile())) {
                table.convert(work.path().resolve(table.csvName()), batch.provenance(), out);
                out.getFD().sync();
            }
        });
    }

    /** Synchronized, so that Ctrl-C comes before all the renames or after them. */
    private synchronized void rename() throws IOException {
        requireRunning();
        log.close();
        for (String name : outputs.names(tables)) {
            Files.move(work.path().resolve(name), outputs.path().resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        discard();
    }

    /** Removes the work, and leaves the earlier outputs. */
    synchronized void discard() throws IOException {
        ended = true;
        log.close();
        work.remove();
    }

    private static void write(Path file, StagedFiles.Content content) throws IOException {
        FileWrite.to(file, () -> {
            try (FileOutputStream bytes = new FileOutputStream(file.toFile())) {
                Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
                content.writeTo(out);
                out.flush();
                bytes.getFD().sync();
            }
        });
    }

    /** A series may fail only because the process is ending, and that must not be kept as its result. */
    private void requireRunning() {
        if (ended) {
            throw new CancellationException();
        }
    }

    private String progress() {
        return finished() + " of " + batch.series().size() + " series are finished";
    }

    private synchronized void stop() {
        if (!ended) {
            ended = true;
            notes.ifPresent(told -> told.accept("Stopped: " + progress() + ". The same command resumes from there."));
        }
    }

    /** Lets go of the folder. Unpublished work stays there, unless there is none or it is not to be resumed. */
    @Override
    public synchronized void close() throws IOException {
        try (work;
                log) {
            if (!ended && (finished() == 0 || notes.isEmpty())) {
                discard();
            }
            stop();
        } finally {
            try {
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            } catch (IllegalStateException ignored) {
                // The process is already ending.
            }
        }
    }
}
