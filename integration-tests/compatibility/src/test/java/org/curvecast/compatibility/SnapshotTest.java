package org.curvecast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SnapshotTest {
    @TempDir
    Path folder;

    @Test
    void aRenamedEntryStaysBrokenAfterARenewal() throws IOException {
        Snapshot snapshot = new Snapshot(Files.writeString(folder.resolve("s"), "--out\n--set\n"));
        Set<String> renamed = Set.of("--output", "--set");

        snapshot.add(renamed);

        assertThatThrownBy(() -> snapshot.check(renamed, entry -> false))
                .hasMessageStartingWith("A promise is broken.")
                .hasMessageContaining("  --out\n");
    }

    @Test
    void aNewEntryFailsUntilItIsPromised() throws IOException {
        Path file = Files.writeString(folder.resolve("s"), "--set\n");
        Snapshot snapshot = new Snapshot(file);
        Set<String> more = Set.of("--out", "--set");

        assertThatThrownBy(() -> snapshot.check(more, entry -> false))
                .hasMessageContaining("  --out\n")
                .hasMessageEndingWith("renew surface");
        snapshot.add(more);
        snapshot.check(more, entry -> false);
        assertThat(Files.readString(file)).endsWith("\n--out\n--set\n");
    }
}
