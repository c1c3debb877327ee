package org.curvecast.engine.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.curvecast.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @Test
    void aWriteThatFailsLeavesTheOldFileWholeAndNothingElse(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.model"), "old");

        assertThatThrownBy(() -> OutputFile.at(file, List.of()).write(out -> {
                    out.write(new byte[100]);
                    throw new IOException("No space left on device");
                }))
                .hasMessageContaining("No space");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.model");
    }

    @Test
    void aFolderAnInputAndAPathThroughAFileAreRefused(@TempDir Path folder) throws IOException {
        Path data = Files.writeString(folder.resolve("a.csv"), "1");
        for (Path target : List.of(folder, folder.resolve("./a.csv"), data.resolve("a.model"))) {
            assertThatThrownBy(() -> OutputFile.at(target, List.of(data))).isInstanceOf(InputException.class);
        }
    }
}
