package org.curvecast.engine.score;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PastForecastFilesTest {
    @Test
    void aDateThatASpreadsheetHasRewrittenIsRefusedAtItsLine(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("f.csv"), "series,model,step,curve,index,forecast\nload,naive,1,06/05/2024,0,1.5\n");

        assertThatThrownBy(() -> new PastForecastFiles(List.of(file), Optional.empty()))
                .hasMessageContaining("f.csv:2: 'curve' must be a number, or a date such as 2024-05-06");
    }
}
