package org.curvecast.compatibility;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.fixtures.Shared;

/** What the build left on the disk, and what it was asked to do. */
final class Build {
    static final String VERSION = System.getProperty("curvecast.version");
    static final String RENEW = "integration-tests/compatibility/renew";
    static final Path PROMISES = Shared.root().resolve("integration-tests/compatibility/promises");
    static final Path DISTRIBUTION = Shared.root().resolve("runtime/distribution/target/curvecast");
    static final Path SPARK = Shared.root().resolve("runtime/spark/target/curvecast-spark-" + VERSION + ".jar");

    private Build() {}

    static boolean renews(String what) {
        return what.equals(System.getProperty("curvecast.renew"));
    }

    static boolean skipsLstm() {
        return System.getProperty("curvecast.lstm.skip") != null;
    }

    /** Returns a jar of the distribution's Maven repository. */
    static Path library(String artifact) {
        return DISTRIBUTION.resolve(
                "repository/org/curvecast/" + artifact + "/" + VERSION + "/" + artifact + "-" + VERSION + ".jar");
    }

    /** Returns the jars in and below a folder, in order. */
    static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }
}
