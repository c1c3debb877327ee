package org.curvecast.engine.file;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;

/** Names the file in the failure of a write, as the system's "No space left on device" does not. */
public final class FileWrite {
    /** What is done to the file. */
    @FunctionalInterface
    public interface Action {
        void run() throws IOException;
    }

    private FileWrite() {}

    /** Does something to a file, and names it in a failure that names none. */
    public static void to(Path file, Action action) throws IOException {
        try {
            action.run();
        } catch (FileSystemException named) {
            throw named;
        } catch (IOException failure) {
            IOException named = new FileSystemException(file.toString(), null, failure.getMessage());
            named.initCause(failure);
            throw named;
        }
    }
}
