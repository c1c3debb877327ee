package org.curvecast.engine.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFilesTest {
    @TempDir
    Path folder;

    @Test
    void aFailureInTheLastFileLeavesAllEarlierOnesAndNoParts() throws IOException {
        Files.writeString(folder.resolve("a"), "earlier");

        try (StagedFiles files = new StagedFiles(folder)) {
            files.add("a", out -> out.write("later"));
            assertThatThrownBy(() -> files.add("b", out -> {
                        out.write("half".repeat(100_000));
                        throw new IOException("No space left");
                    }))
                    .hasMessage(folder.resolve("b") + ": No space left");
        }

        assertThat(folder.toFile().list()).containsExactly("a");
        assertThat(folder.resolve("a")).hasContent("earlier");
    }

    @Test
    void committingReplacesTheFilesAndClearsWhatAKilledRunLeft() throws IOException {
        Files.writeString(folder.resolve("a"), "earlier");
        Files.setLastModifiedTime(Files.createFile(folder.resolve(".a.1.curvecast-part")), FileTime.fromMillis(0));
        Files.setLastModifiedTime(Files.createFile(folder.resolve("notes")), FileTime.fromMillis(0));
        Files.createFile(folder.resolve(".a.running.curvecast-part"));

        try (StagedFiles files = new StagedFiles(folder)) {
            files.add("a", out -> out.write("später"));
            files.commit();
        }

        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "notes", ".a.running.curvecast-part");
        assertThat(Files.readString(folder.resolve("a"))).isEqualTo("später");
    }
}
