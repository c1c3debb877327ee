package org.curvecast.engine.output;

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
import org.curvecast.api.InputException;
import org.curvecast.engine.Batch;
import org.curvecast.engine.Results;
import org.curvecast.engine.file.Json;
import org.curvecast.engine.file.StagedFiles;

/**
 * The outputs of several series. They grow in a hidden folder, a series at a time, and take the place of the earlier
 * ones at the end. What a stopped run left there is taken up by the next one with the same fingerprint.
 */
public final class BatchOutputs implements Closeable {
    /** What to do about the work of a run that was stopped. */
    public enum Start {
        RESUME_IF_SAME,
        RESUME_OR_REFUSE,
        RESTART
    }

    private static final String FINGERPRINT = "fingerprint.json";
    private static final String RUN = "run.json";
    private static final List<ResultTables> TABLES =
            List.of(ResultTables.FORECAST, ResultTables.BACKTEST, ResultTables.SCORES);
    private static final List<String> PARTS =
            List.of("forecast.csv", "backtest.csv", "scores.csv", "records", "summaries", "sketches");
    private static final int RECORD = 3;
    private static final int SUMMARY = 4;
    private static final int SKETCH = 5;

    private final OutputFolder outputs;
    private final Batch batch;
    private final WorkFolder work;
    private final Ledger ledger;
    private final Consumer<String> notes;
    private final int resumed;
    private final long began = System.nanoTime();
    private final Thread onInterrupt = new Thread(this::stop);
    private boolean ended;

    private BatchOutputs(OutputFolder outputs, Batch batch, WorkFolder work, Ledger ledger, Consumer<String> notes) {
        this.outputs = outputs;
        this.batch = batch;
        this.work = work;
        this.ledger = ledger;
        this.notes = notes;
        this.resumed = ledger.size();
    }

    /**
     * Takes a folder for a batch, and says what became of any earlier work in it.
     *
     * @param fingerprint a digest of each thing that the results depend on, under its name in a message
     * @throws InputException if another run is writing there, or earlier work that must be resumed does not match
     */
    public static BatchOutputs open(
            OutputFolder outputs, Batch batch, Map<String, String> fingerprint, Start start, Consumer<String> notes)
            throws IOException {
        WorkFolder work = WorkFolder.take(outputs.path());
        try {
            Path file = work.path().resolve(FINGERPRINT);
            boolean earlier = Files.exists(file);
            Optional<String> mismatch = earlier ? mismatch(file, fingerprint) : Optional.empty();
            if (mismatch.isPresent() && start == Start.RESUME_OR_REFUSE) {
                throw new InputException(outputs.path() + ": The unfinished run in this folder cannot be resumed: "
                        + mismatch.get() + ". Leave out --resume to start afresh.");
            }
            boolean resumes = earlier && mismatch.isEmpty() && start != Start.RESTART;
            if (!resumes) {
                work.clear();
                write(file, out -> Json.write(fingerprint, out));
            }
            BatchOutputs opened = new BatchOutputs(outputs, batch, work, new Ledger(work.path(), PARTS), notes);
            Runtime.getRuntime().addShutdownHook(opened.onInterrupt);
            if (resumes) {
                notes.accept("Resuming an unfinished run: " + opened.progress() + ". Use --restart to discard them.");
            } else if (earlier) {
                notes.accept("Starting afresh, and discarding an unfinished run"
                        + mismatch.map(reason -> ": " + reason).orElse("") + ".");
            } else if (start == Start.RESUME_OR_REFUSE) {
                notes.accept("There is no unfinished run in " + outputs.path() + ", so every series is run.");
            }
            return opened;
        } catch (IOException | RuntimeException failure) {
            work.close();
            throw failure;
        }
    }

    private static Optional<String> mismatch(Path file, Map<String, String> now) {
        try {
            Map<String, Object> then = JsonTree.read(Files.readAllBytes(file));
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
    public synchronized int finished() {
        return ledger.size();
    }

    /**
     * Adds the next series.
     *
     * @param summary what the ranking needs of it, for {@link #summary}
     * @param sketch what a chart needs of it, for {@link #sketch}
     */
    public void add(Results results, Map<String, ?> summary, Map<String, ?> sketch) throws IOException {
        add(results.series(), Optional.of(results), List.of(BatchRecord.series(results), summary, sketch));
    }

    /** Adds the next series, as one that failed. */
    public void addFailure(String series, String reason, Map<String, ?> summary) throws IOException {
        add(series, Optional.empty(), List.of(BatchRecord.failure(series, reason), summary, Map.of()));
    }

    private synchronized void add(String series, Optional<Results> results, List<Map<String, ?>> trees)
            throws IOException {
        requireRunning();
        if (!series.equals(batch.series().get(ledger.size()))) {
            throw new IllegalStateException("The series '" + series + "' came out of turn");
        }
        List<StagedFiles.Content> pieces = new ArrayList<>();
        for (ResultTables table : TABLES) {
            pieces.add(out -> {
                if (ledger.size() == 0) {
                    table.header(batch.levels(), out);
                }
                if (results.isPresent()) {
                    table.rows(results.get(), out);
                }
            });
        }
        trees.forEach(tree -> pieces.add(out -> Json.write(tree, out)));
        ledger.add(pieces);
    }

    /** Returns the summary of a finished series, by its place in the batch. */
    public Map<String, Object> summary(int series) {
        return read(series, SUMMARY);
    }

    /** Returns the sketch of a finished series, by its place in the batch. */
    public Map<String, Object> sketch(int series) {
        return read(series, SKETCH);
    }

    private synchronized Map<String, Object> read(int series, int part) {
        try {
            return JsonTree.read(ledger.read(series, part));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns what run.json holds of the run as a whole. */
    public BatchRecord record() {
        return new BatchRecord(
                batch.provenance(),
                () -> IntStream.range(0, finished())
                        .mapToObj(series -> read(series, RECORD))
                        .iterator());
    }

    /** Puts the outputs in place, run.json last, and removes the work. Every series must be finished. */
    public void publish(BatchRecord record, String report) throws IOException {
        if (finished() != batch.series().size()) {
            throw new IllegalStateException("Only " + progress());
        }
        write(work.path().resolve(OutputFolder.REPORT), out -> out.write(report));
        write(work.path().resolve(RUN), out -> record.write(resumed, (System.nanoTime() - began) / 1_000_000, out));
        for (int table = 0; table < TABLES.size(); table++) {
            ledger.sync(table);
        }
        outputs.check();
        rename();
    }

    /** Synchronized, so that Ctrl-C comes before all the renames or after them. */
    private synchronized void rename() throws IOException {
        requireRunning();
        ledger.close();
        for (String name : outputs.names()) {
            Files.move(work.path().resolve(name), outputs.path().resolve(name), StandardCopyOption.ATOMIC_MOVE);
        }
        discard();
    }

    /** Removes the work, and leaves the earlier outputs. */
    public synchronized void discard() throws IOException {
        ended = true;
        ledger.close();
        work.remove();
    }

    private static void write(Path file, StagedFiles.Content content) throws IOException {
        try (FileOutputStream bytes = new FileOutputStream(file.toFile())) {
            Writer out = new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.UTF_8));
            content.writeTo(out);
            out.flush();
            bytes.getFD().sync();
        }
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
            notes.accept("Stopped: " + progress() + ". The same command resumes from there.");
        }
    }

    /** Lets go of the folder. Unpublished work stays there, unless there is none. */
    @Override
    public synchronized void close() throws IOException {
        try (work;
                ledger) {
            if (!ended && finished() == 0) {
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
