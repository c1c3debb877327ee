package org.curvecast.plugins.nem12;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Options;
import org.curvecast.api.Source;
import org.curvecast.api.SourceRequest;
import org.curvecast.fixtures.Shared;
import org.curvecast.testkit.SourceContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class Nem12Test extends SourceContract {
    private static final String TWO_CHANNELS = """
            100,NEM12,202401090000,AAA,BBB
            200,6001234567,E1B1,1,E1,N1,7,kWh,720,
            300,20240101,1,0,V,,,,
            400,1,1,A,,
            400,2,2,N,,
            500,O,S01,20240102000000,
            200,6001234567,E1B1,2,B1,N2,7,kWh,1440,
            300,20240101,0,N,,,,
            300,20240102,2.5,S14,,,,
            900
            """;

    @TempDir
    Path folder;

    @Override
    protected Source source() {
        return new Nem12Source();
    }

    @Override
    protected List<Map<String, Object>> optionSets() {
        return List.of(Map.of("file", Shared.file("inputs/nem12.csv").toString()));
    }

    private List<String> rows(String text) throws IOException {
        List<String> rows = new ArrayList<>();
        try (Nem12Reader reader = new Nem12Reader(Files.writeString(folder.resolve("m.csv"), text))) {
            for (List<?> row = reader.nextRow(); row != null; row = reader.nextRow()) {
                rows.add(row.toString());
            }
        }
        return rows;
    }

    @Test
    void eachChannelIsASeriesAndQualityNIsMissing() throws IOException {
        assertThat(rows(TWO_CHANNELS))
                .containsExactly(
                        "[6001234567, E1, 2024-01-01T00:00, 1.0]",
                        "[6001234567, E1, 2024-01-01T12:00, NaN]",
                        "[6001234567, B1, 2024-01-01T00:00, NaN]",
                        "[6001234567, B1, 2024-01-02T00:00, 2.5]");
        SourceRequest request = SourceRequest.of(Options.of(source(), Map.of("file", "m.csv")), 1)
                .withFolder(folder);
        assertThat(new Nem12Source().dataKeys(request))
                .containsEntry("series", List.of("nmi", "suffix"))
                .containsEntry("readings", "amount");
    }

    @Test
    void aDamagedFileIsRefusedWithItsLine() {
        assertThatThrownBy(() -> rows(TWO_CHANNELS.replace("900\n", ""))).hasMessageContaining("cut off");
        assertThatThrownBy(() -> rows(TWO_CHANNELS.replace("1,0,V", "1,V")))
                .hasMessageContaining("m.csv:3: A record 300");
        assertThatThrownBy(() -> rows(TWO_CHANNELS.replace("400,2,2", "400,2,3")))
                .hasMessageContaining("m.csv:5: A record 400");
        assertThatThrownBy(() -> rows("time,value\n")).hasMessageContaining("m.csv:1: This is no record");
    }

    @Test
    void aFileThatASpreadsheetHasSavedGivesTheSameRows() throws IOException {
        String german = "sep=;\n" + TWO_CHANNELS.replace(',', ';').replace('.', ',') + ";;;\n";

        for (String saved : List.of(german, TWO_CHANNELS.replace(',', '\t'), TWO_CHANNELS.replace(",", ", "))) {
            assertThat(rows(saved)).isEqualTo(rows(TWO_CHANNELS));
        }
    }
}
