package org.curvecast.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.curvecast.data.Tables.keys;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPOutputStream;
import org.curvecast.api.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilePatternTest {
    private static final String DAY = "time,load,solar\n2024-05-06 00:00,1,10\n2024-05-06 12:00,2,20\n";

    @TempDir
    Path folder;

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling("."));
        try (OutputStream plain = Files.newOutputStream(file);
                OutputStream out = name.endsWith(".gz") ? new GZIPOutputStream(plain) : plain) {
            out.write(text.getBytes(StandardCharsets.UTF_8));
        }
    }

    private SeriesSet open(String pattern, Options keys) {
        return SeriesSet.open(folder.resolve(pattern), keys, Optional.empty());
    }

    @Test
    void eachFileIsASeriesInItsOwnFormAndFailsAlone() throws IOException {
        write("b.csv.gz", DAY.replace(',', ';').replace(";2;", ";2,5;"));
        write("a.csv", "");
        write("c.1.csv", DAY);
        write(".hidden.csv", DAY);
        Options keys = keys("value", "load");
        try (SeriesSet set = open("*.csv*", keys)) {
            assertThat(set.names()).containsExactly("a", "b", "c.1");
            assertThatThrownBy(() -> set.read(0, keys, Optional.empty())).hasMessageContaining("a.csv:1:");
            assertThat(Tables.written(set.read(1, keys, Optional.empty()))).endsWith("\nb,2024-05-06,1,2.5\n");
        }
        assertThatThrownBy(() -> open("*.csv*", keys("value", "lod"))).hasMessageContaining("no column 'lod'");
    }

    @Test
    void foldersAndValuesJoinTheNameAndOutputsAreLeftOut() throws IOException {
        for (String name : List.of("north/forecast.csv", "south/m.csv", "out/forecast.csv", "out/run.json")) {
            write(name, DAY);
        }
        Options keys = keys("value", List.of("load", "solar"));
        try (SeriesSet set = open("*/*.csv", keys)) {
            assertThat(set.names())
                    .containsExactly("north/forecast/load", "north/forecast/solar", "south/m/load", "south/m/solar");
            assertThat(set.read(3, keys, Optional.empty()).curves().curve(0)).containsExactly(10, 20);
        }
    }

    @Test
    void aSeriesContinuesAcrossFilesAndItsFaultsNameTheirFile() throws IOException {
        write("1.csv", "id,time,load\na,01/02/2024 00:00,1\na,01/02/2024 12:00,2\nb,01/02/2024 00:00,5\n");
        write(
                "2.csv",
                "load;Time;id\n3;02/02/2024 00:00;a\n4;02/02/2024 12:00;a\n6;01/02/2024 00:00;b\n7;01/02/2024 12:00;b\n");
        Options keys = keys("series", "id");
        try (SeriesSet set = open("?.csv", keys)) {
            assertThat(Tables.written(set.read(0, keys, Optional.empty())))
                    .endsWith("\na,2024-02-01,1,2\na,2024-02-02,3,4\n");
            assertThatThrownBy(() -> set.read(1, keys, Optional.empty()))
                    .hasMessageContainingAll("2.csv:4: ", "1.csv:4 already has");
        }
        write("3.csv", DAY);
        assertThatThrownBy(() -> open("?.csv", keys)).hasMessageContaining("3.csv:1: The columns are");
    }

    @Test
    void printedFilesOfOneSeriesEachAreNamedAfterTheFiles() throws IOException {
        String printed = Tables.written(Tables.read(DAY, "value", "load"));
        write("a.csv", printed);
        write("b.csv", printed);
        try (SeriesSet set = open("*.csv", keys())) {
            assertThat(set.names()).containsExactly("a", "b");
        }
    }

    @Test
    void aFileThatExistsIsNoPatternAndNoMatchIsRefused() throws IOException {
        write("load [1].csv", DAY);
        write("load 1.csv", DAY);
        try (SeriesSet set = open("load [1].csv", keys("value", "load"))) {
            assertThat(set.isSeveral()).isFalse();
        }
        assertThatThrownBy(() -> open("*.txt", keys())).hasMessageStartingWith("No file matches");
    }
}
