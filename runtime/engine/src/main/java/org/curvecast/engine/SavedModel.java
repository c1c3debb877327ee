package org.curvecast.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.engine.file.OutputFile;
import org.curvecast.engine.saved.ModelFile;

/**
 * A fitted model with all that it needs to forecast from newer data. It is immutable and thread-safe, and holds only
 * numbers and text: opening one loads no plugin and runs no code.
 *
 * <pre>{@code
 * curvecast.fit(pipeline, "arh").save(path);
 * Results results = curvecast.predict(SavedModel.open(path), Pipeline.ofFile(newer));
 * }</pre>
 */
public final class SavedModel {
    private final ModelFile file;
    private final String place;
    private final List<Path> inputs;

    /** The place starts each message about the file, and the inputs are files that saving must not replace. */
    SavedModel(ModelFile file, String place, List<Path> inputs) {
        this.file = file;
        this.place = place;
        this.inputs = inputs;
    }

    /**
     * Reads a saved model.
     *
     * @throws InputException if the file is absent, damaged, too large, or of a newer format
     * @throws IOException if the file cannot be read
     */
    public static SavedModel open(Path file) throws IOException {
        if (!Files.exists(file) || Files.isDirectory(file)) {
            throw new InputException(file + (Files.exists(file) ? ": This is a folder." : ": There is no such file.")
                    + " Give a file that 'curvecast fit' saved.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new SavedModel(ModelFile.read(in), file + ": ", List.of());
        } catch (InputException refused) {
            throw at(file + ": ", refused);
        }
    }

    /**
     * Reads a saved model to the end of a stream, which is left open.
     *
     * @throws InputException if it is damaged, too large, or of a newer format
     * @throws IOException if the stream cannot be read
     */
    public static SavedModel open(InputStream in) throws IOException {
        return new SavedModel(ModelFile.read(in), "", List.of());
    }

    /**
     * Writes this model. If that fails, an earlier file stays whole.
     *
     * @throws InputException if the path is no place for a file, or is the data that this was fitted on
     * @throws IOException if the file cannot be written
     */
    public void save(Path target) throws IOException {
        OutputFile.at(target, inputs).write(file::write);
    }

    /**
     * Writes this model to a stream, which is left open.
     *
     * @throws IOException if the stream cannot be written
     */
    public void save(OutputStream out) throws IOException {
        file.write(out);
    }

    /** Returns the model's name in its pipeline. */
    public String name() {
        return file.model();
    }

    /** Returns the names of the series, each of which has its own fit. */
    public List<String> series() {
        return file.series();
    }

    /** Returns why each other series of the data could not be fitted, by name. */
    public Map<String, String> failures() {
        return read(ModelFile::failures);
    }

    /** Returns the options, seed, data checksum and plugin versions, as nested maps and lists of text, numbers and flags. */
    public Map<String, Object> provenance() {
        return read(ModelFile::describe);
    }

    /** Returns something of the file's content, and names the file in a refusal. */
    <T> T read(Function<ModelFile, T> part) {
        try {
            return part.apply(file);
        } catch (InputException refused) {
            throw at(place, refused);
        }
    }

    private static InputException at(String place, InputException refused) {
        return new InputException(refused.problems().stream()
                .map(problem -> Problem.of(place + problem.message()))
                .toList());
    }
}
