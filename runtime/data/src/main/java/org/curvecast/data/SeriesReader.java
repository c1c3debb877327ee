package org.curvecast.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.api.Problem;

/**
 * Makes a series from a file or from curves at hand. Nothing is filled: a point that was not observed is NaN.
 *
 * <p>Each problem of an {@link InputException} either has the key at fault, which is {@code file} for a file that
 * cannot be opened, or has no key and a message that starts {@code file:line:}.
 */
public final class SeriesReader {
    private SeriesReader() {}

    /** Reads a CSV file as the {@link DataKeys} say, guessing those left out where the file allows one reading. */
    public static Series read(Path file, Options keys) {
        throw new InputException(List.of(new Problem("file", "This build reads no files: " + file)));
    }

    /** Selects and rescales curves at hand, such as a source's, as the {@link DataKeys} say. */
    public static Series of(String name, Curves curves, Options keys) {
        return new Selection(new Draft(name, curves, Axis.of(curves.grid())), new Account(keys))
                .series(Optional.empty());
    }
}
