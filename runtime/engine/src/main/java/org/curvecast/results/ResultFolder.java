package org.curvecast.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.data.parquet.ParquetTable;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Listener;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.SeriesHandler;
import org.curvecast.input.DataInput;
import org.curvecast.registry.Registry;

/**
 * Writes a run to a folder: a file for each of its {@linkplain ResultTable#of tables}, run.json and optionally the report. The files
 * replace earlier ones only when all are whole, and run.json comes last. Several series go to the disk as they finish,
 * so memory does not grow with their results. It is immutable.
 *
 * <pre>{@code
 * WrittenRun run = ResultFolder.at(Path.of("out")).withReport(Report.writer()).run(curvecast, pipeline);
 * }</pre>
 */
public final class ResultFolder {
    /** What to do with the series that a stopped run finished. */
    public enum Resume {
        /** Keeps them if the descriptor, the data and the software are unchanged, and otherwise starts afresh. */
        IF_UNCHANGED,
        /** Keeps them, and refuses to run if any of those changed. */
        OR_REFUSE,
        /** Discards them. */
        RESTART
    }

    /** Produces results, as a call of {@link Curvecast#runEach} or {@link Curvecast#predictEach} does. */
    @FunctionalInterface
    public interface ResultSource {
        /**
         * Gives the results of each series to a handler. A single series needs no {@link SeriesHandler#begin}.
         *
         * @throws IOException if the handler does
         */
        void sendTo(SeriesHandler handler) throws IOException;
    }

    /** How a run resumes, with the plugins that must not have changed, and who is told of it. */
    record Resuming(Resume policy, Registry registry, Listener listener) {}

    static final String REPORT = "report.html";
    static final String RECORD = "run.json";

    private final Path folder;
    private final List<Path> inputs;
    private final Optional<ReportWriter> report;
    private final Optional<Resuming> resuming;
    private final ResultFormat format;

    private ResultFolder(
            Path folder,
            List<Path> inputs,
            Optional<ReportWriter> report,
            Optional<Resuming> resuming,
            ResultFormat format) {
        this.format = format;
        this.folder = folder;
        this.inputs = inputs;
        this.report = report;
        this.resuming = resuming;
    }

    /** Names the folder, which is created when there is something to write. */
    public static ResultFolder at(Path folder) {
        return new ResultFolder(folder, List.of(), Optional.empty(), Optional.empty(), ResultFormat.CSV);
    }

    /** Returns this with a report. Without one, the report.html of an earlier run is removed. */
    public ResultFolder withReport(ReportWriter writer) {
        return new ResultFolder(folder, inputs, Optional.of(writer), resuming, format);
    }

    /** Returns this with another format of the tables than CSV. Those of an earlier run in the other format are removed. */
    public ResultFolder withFormat(ResultFormat other) {
        return new ResultFolder(folder, inputs, report, resuming, other);
    }

    /** Returns this with more files that the run reads, and that no output may replace. */
    public ResultFolder withInputs(List<Path> files) {
        return new ResultFolder(
                folder, Stream.concat(inputs.stream(), files.stream()).toList(), report, resuming, format);
    }

    /**
     * Returns this so that a stopped run of several series leaves its work for the next. Data without a checksum, such
     * as rows in memory, counts as changed.
     *
     * @param registry the plugins of the run
     * @param listener gets a note when a run stops, resumes or starts afresh
     */
    public ResultFolder withResuming(Resume policy, Registry registry, Listener listener) {
        return new ResultFolder(folder, inputs, report, Optional.of(new Resuming(policy, registry, listener)), format);
    }

    /**
     * Backtests and forecasts every series of a pipeline, and writes the files.
     *
     * @throws InputException as {@link Curvecast#runEach} and {@link #write} do
     * @throws IOException if the files cannot be written
     */
    public WrittenRun run(Curvecast curvecast, Pipeline pipeline) throws IOException {
        return withInputs(DataInput.files(pipeline)).write(handler -> curvecast.runEach(pipeline, handler));
    }

    /**
     * Checks the folder, and then writes whatever results a source produces.
     *
     * @throws InputException if the folder cannot be written or is in use, an output would replace an input, or every
     *     series failed
     * @throws IOException if the files cannot be written
     */
    public WrittenRun write(ResultSource source) throws IOException {
        check(Stream.of(ResultTable.values())
                .filter(table -> !table.isOptional())
                .toList());
        try (ResultFolderWriter writer = new ResultFolderWriter(this, report, resuming)) {
            source.sendTo(writer);
            return writer.finish();
        }
    }

    ResultFormat format() {
        return format;
    }

    Path path() {
        return folder;
    }

    /** Returns the files in the order in which they appear, so a program that waits for run.json finds the others. */
    List<String> names(List<ResultTable> tables) {
        List<String> names = new ArrayList<>(report.isPresent() ? List.of(REPORT) : List.of());
        tables.stream().map(format::fileName).forEach(names::add);
        names.add(RECORD);
        return List.copyOf(names);
    }

    /** Checks the folder again, and removes the outputs of an earlier run that would pass for this one's. */
    void prepare(List<ResultTable> tables) throws IOException {
        check(tables);
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        if (report.isEmpty()) {
            checkReplaceable(folder.resolve(REPORT));
            Files.deleteIfExists(folder.resolve(REPORT));
        }
        for (ResultTable table : ResultTable.values()) {
            for (ResultFormat each : ResultFormat.values()) {
                if ((each != format || !tables.contains(table)) && isEarlierOutput(table, each)) {
                    Files.delete(folder.resolve(each.fileName(table)));
                }
            }
        }
    }

    /** A user's own file of the same name, or one that this run reads, is not. */
    private boolean isEarlierOutput(ResultTable table, ResultFormat kind) throws IOException {
        Path file = folder.resolve(kind.fileName(table));
        if (!Files.isRegularFile(file) || !Files.isReadable(file) || isInput(file)) {
            return false;
        }
        if (kind == ResultFormat.PARQUET) {
            return ParquetTable.isOurs(file);
        }
        byte[] header = table.headerStart().getBytes(StandardCharsets.UTF_8);
        try (InputStream in = Files.newInputStream(file)) {
            return Arrays.equals(in.readNBytes(header.length), header);
        }
    }

    private boolean isInput(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, file)) {
                return true;
            }
        }
        return false;
    }

    void check(List<ResultTable> tables) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw refusal(existing, "is not a folder, so the outputs cannot go there.");
        }
        if (!Files.isWritable(existing)) {
            throw refusal(existing, "is a folder that you may not write to.");
        }
        for (String name : names(tables)) {
            checkReplaceable(folder.resolve(name));
        }
    }

    private void checkReplaceable(Path target) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        if (isInput(target)) {
            throw refusal(target, "is read by this run, and an output of the same name would replace it.");
        }
        if (!Files.isRegularFile(target)) {
            throw refusal(target, "is not an ordinary file, so an output cannot replace it.");
        }
        try {
            // On Windows a file that is open in a spreadsheet would stop the renames half way.
            FileChannel.open(target, StandardOpenOption.WRITE).close();
        } catch (IOException locked) {
            throw refusal(target, "is read-only, or open in another program.");
        }
    }

    private static InputException refusal(Path place, String fault) {
        return new InputException(place + ": This " + fault + " Choose another folder with --out.");
    }
}
