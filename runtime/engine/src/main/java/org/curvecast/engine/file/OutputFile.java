package org.curvecast.engine.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.curvecast.api.InputException;

/** A file that is replaced as a whole, or not at all. */
public final class OutputFile {
    /** What goes into the file. */
    @FunctionalInterface
    public interface Content {
        /** Writes the bytes, and leaves the stream open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private final Path file;

    private OutputFile(Path file) {
        this.file = file;
    }

    /**
     * Checks that a file can be written, so that a long fit does not end in a refusal. This creates nothing.
     *
     * @param inputs the files that must not be replaced
     * @throws InputException if it cannot be written, or is one of the inputs
     */
    public static OutputFile at(Path file, List<Path> inputs) throws IOException {
        Path real = file.toAbsolutePath();
        if (Files.exists(file)) {
            if (!Files.isRegularFile(file)) {
                throw refusal(file, Files.isDirectory(file) ? "This is a folder." : "This is not an ordinary file.");
            }
            for (Path input : inputs) {
                if (Files.exists(input) && Files.isSameFile(input, file)) {
                    throw refusal(file, "The fit reads this file, and saving would replace it.");
                }
            }
            if (!Files.isWritable(file)) {
                throw refusal(file, "This file is read-only.");
            }
            // A link stays a link, and what it points to is replaced.
            real = file.toRealPath();
        }
        Path existing = real.getParent();
        while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (existing == null || !Files.isDirectory(existing) || !Files.isWritable(existing)) {
            throw refusal(file, "'" + existing + "' is not a folder that you may write to.");
        }
        return new OutputFile(real);
    }

    /** Writes the file, creating its folder if need be. A failure leaves the earlier file whole. */
    public void write(Content content) throws IOException {
        Path folder = Objects.requireNonNull(file.getParent());
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try (StagedFiles files = new StagedFiles(folder)) {
            files.addBytes(String.valueOf(file.getFileName()), content);
            files.commit();
        }
    }

    private static InputException refusal(Path file, String fault) {
        return new InputException(file + ": " + fault + " Save to another file.");
    }
}
