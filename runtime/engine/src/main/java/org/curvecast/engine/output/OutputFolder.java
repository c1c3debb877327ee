package org.curvecast.engine.output;

import java.io.IOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.engine.Results;
import org.curvecast.engine.file.Json;
import org.curvecast.engine.file.StagedFiles;

/** The folder that takes the files of a run. A run that fails or is killed leaves the earlier files whole. */
public final class OutputFolder {
    @FunctionalInterface
    private interface Format {
        void write(Results results, Writer out) throws IOException;
    }

    private record Output(String name, Format format) {}

    static final String REPORT = "report.html";

    /** run.json is last, so a program that waits for it finds the others in place. */
    private static final List<Output> OUTPUTS = List.of(
            new Output("forecast.csv", ResultTables.FORECAST::write),
            new Output("backtest.csv", ResultTables.BACKTEST::write),
            new Output("scores.csv", ResultTables.SCORES::write),
            new Output("run.json", (results, out) -> Json.write(results.provenance(), out)));

    private final Path folder;
    private final List<Path> inputs;

    private OutputFolder(Path folder, List<Path> inputs) {
        this.folder = folder;
        this.inputs = List.copyOf(inputs);
    }

    /**
     * Checks that a folder can take the outputs, so that a long run does not end in a refusal. This creates nothing.
     *
     * @param inputs the files that the run reads, which must not be replaced
     * @throws InputException if the folder cannot be written, or an output would replace an input
     */
    public static OutputFolder at(Path folder, List<Path> inputs) throws IOException {
        OutputFolder output = new OutputFolder(folder, inputs);
        output.check();
        return output;
    }

    /** Returns the names of the files that {@link #write} writes. */
    public List<String> names() {
        return Stream.concat(Stream.of(REPORT), OUTPUTS.stream().map(Output::name))
                .toList();
    }

    /**
     * Writes every file, creating the folder if need be.
     *
     * @param report the text of report.html
     */
    public void write(Results results, String report) throws IOException {
        check();
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try (StagedFiles files = new StagedFiles(folder)) {
            files.add(REPORT, out -> out.write(report));
            for (Output output : OUTPUTS) {
                files.add(output.name(), out -> output.format().write(results, out));
            }
            files.commit();
        }
    }

    /** Returns the folder as it was given. */
    public Path path() {
        return folder;
    }

    void check() throws IOException {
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
        for (String name : names()) {
            checkReplaceable(folder.resolve(name));
        }
    }

    private void checkReplaceable(Path target) throws IOException {
        if (!Files.exists(target)) {
            return;
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, target)) {
                throw refusal(target, "is read by this run, and an output of the same name would replace it.");
            }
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
