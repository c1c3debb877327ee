package org.curvecast.data.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.parquet.ParquetTable;
import org.curvecast.data.parquet.ParquetWriter;
import org.curvecast.data.parquet.ParquetWriter.Content;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the files that pyarrow wrote for make.py. */
class ParquetTest {
    private static final Path FILES = Path.of("src/test/resources/parquet");

    @TempDir
    Path folder;

    /** Returns the header and the rows, with their cells printed. */
    private static List<String> lines(Path path) throws IOException {
        try (TableFile file = new TableFile(path)) {
            try {
                Options keys = Options.of("data", DataKeys.ALL, Map.of());
                TableBody body = file.open(new FormatRequest(file.name(), keys, (key, guess) -> {}, note -> {}));
                List<String> lines = new ArrayList<>(List.of(String.join(",", body.header())));
                for (TableRow row = body.next(); row != null; row = body.next()) {
                    lines.add(String.join(",", row.cells()));
                }
                return lines;
            } catch (IOException failure) {
                throw file.unreadable(failure);
            } catch (UncheckedIOException failure) {
                throw file.unreadable(Objects.requireNonNull(failure.getCause()));
            }
        }
    }

    @Test
    void everyTypeBecomesItsCellAndListsAreLeftOut() throws IOException {
        List<String> lines = lines(FILES.resolve("snappy.parquet"));

        assertThat(lines).hasSize(301);
        assertThat(List.of(lines.get(0), lines.get(4), lines.get(201)))
                .containsExactly(
                        "name,local,zoned,day,clock,value,single,count,price,id,text,flag",
                        "meter é0,2024-03-30 03:00,2024-03-30 04:00+01:00,2024-03-30,03:00,,0.75,-9,-0.97,100000000000002187,row 3,true",
                        "meter é2,2024-04-07 08:00,2024-04-07 10:00+02:00,2024-04-07,08:00,20,50,40000,1,112800000000000000,row 200,false");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gzip-plain", "lz4", "zstd-deltas"})
    void everyCodecAndEncodingGivesTheSameRows(String name) throws IOException {
        assertThat(lines(FILES.resolve(name + ".parquet"))).isEqualTo(lines(FILES.resolve("snappy.parquet")));
    }

    @Test
    void theTimestampsOfSparkAreInstants() throws IOException {
        assertThat(lines(FILES.resolve("int96.parquet"))).contains("2024-03-30 01:00Z,-4.875");
    }

    @Test
    void aFolderIsOneTableWithItsPartitionsAsColumns() throws IOException {
        assertThat(lines(FILES.resolve("parts")))
                .containsExactly(
                        "local,value,meter",
                        "2024-03-30 00:00,-5,007",
                        "2024-03-30 01:00,-4.875,007",
                        "2024-03-30 02:00,-4.75,a b");
    }

    @Test
    void aCutFileIsRefused() throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve("snappy.parquet"));
        Path cut = Files.write(folder.resolve("cut.parquet"), Arrays.copyOf(whole, whole.length / 2));

        assertThatThrownBy(() -> lines(cut))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("cut.parquet is damaged or cut short");
    }

    @ParameterizedTest
    @ValueSource(strings = {"snappy", "gzip-plain", "lz4", "zstd-deltas"})
    void aChangedByteIsReadOrRefusedAsBadInput(String name) throws IOException {
        byte[] whole = Files.readAllBytes(FILES.resolve(name + ".parquet"));
        Random random = new Random(1);
        for (int i = 0; i < 300; i++) {
            byte[] damaged = whole.clone();
            damaged[5 + random.nextInt(whole.length - 5)] = (byte) random.nextInt();
            Path file = Files.write(folder.resolve("damaged.parquet"), damaged);

            assertThat(catchThrowable(() -> lines(file)))
                    .satisfiesAnyOf(
                            thrown -> assertThat(thrown).isNull(),
                            thrown -> assertThat(thrown).isInstanceOf(InputException.class));
        }
    }

    @Test
    void whatIsWrittenInSeveralRowGroupsIsReadBack() throws IOException {
        Path file = folder.resolve("ours.parquet");
        try (OutputStream out = Files.newOutputStream(file)) {
            ParquetWriter writer =
                    new ParquetWriter(out, List.of("a", "b", "c", "d", "e", "f"), List.of(Content.values()));
            LocalDateTime time = LocalDateTime.of(1960, 1, 2, 3, 4);
            for (int i = 0; i < 70_000; i++) {
                writer.add(new Object[] {
                    "é", i, i % 2 == 0 ? null : 0.1, time.toLocalDate(), time, time.toInstant(ZoneOffset.UTC)
                });
            }
            writer.finish();
        }

        assertThat(lines(file))
                .hasSize(70_001)
                .endsWith(
                        "é,69998,,1960-01-02,1960-01-02 03:04,1960-01-02 03:04Z",
                        "é,69999,0.1,1960-01-02,1960-01-02 03:04,1960-01-02 03:04Z");
        assertThat(ParquetTable.isOurs(file)).isTrue();
        assertThat(ParquetTable.isOurs(FILES.resolve("snappy.parquet"))).isFalse();
    }
}
