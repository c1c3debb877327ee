package org.curvecast.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.curvecast.fixtures.Shared;

/** Where the build left the distribution. */
final class Distribution {
    static final Path TARGET = Shared.root().resolve("runtime/distribution/target");
    static final Path FOLDER = TARGET.resolve("curvecast");

    private Distribution() {}

    static Path example(String name) {
        return FOLDER.resolve("examples").resolve(name);
    }

    /** Returns the files of a folder that match a pattern, in order, of which there must be some. */
    static List<Path> files(Path folder, String glob) throws IOException {
        List<Path> files = new ArrayList<>();
        try (DirectoryStream<Path> listing = Files.newDirectoryStream(folder, glob)) {
            listing.forEach(files::add);
        }
        assertThat(files).as("%s in %s", glob, folder).isNotEmpty();
        Collections.sort(files);
        return files;
    }
}
