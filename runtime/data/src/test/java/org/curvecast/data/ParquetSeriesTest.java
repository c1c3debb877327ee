package org.curvecast.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.curvecast.data.Tables.keys;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.data.parquet.ParquetWriter;
import org.curvecast.data.parquet.ParquetWriter.Content;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three meters with 25,000 hours each, which fill more than one row group. */
class ParquetSeriesTest {
    private static final List<String> METERS = List.of("north", "7", "south");
    private static final int HOURS = 25_000;
    private static final LocalDateTime START = LocalDateTime.of(2020, 1, 1, 0, 0);

    @TempDir
    Path folder;

    private static double load(int meter, int hour) {
        return hour % 1000 == 500 ? Double.NaN : 1000 * meter + hour / 8.0;
    }

    private Path write(boolean interleaved) throws IOException {
        Path file = folder.resolve("meters.parquet");
        try (OutputStream out = Files.newOutputStream(file)) {
            ParquetWriter writer = new ParquetWriter(
                    out, List.of("time", "meter", "load"), List.of(Content.DATE_TIME, Content.TEXT, Content.NUMBER));
            for (int row = 0; row < 3 * HOURS; row++) {
                int meter = interleaved ? row % 3 : row / HOURS;
                int hour = interleaved ? row / 3 : row % HOURS;
                double load = load(meter, hour);
                writer.add(new Object[] {START.plusHours(hour), METERS.get(meter), Double.isNaN(load) ? null : load});
            }
            writer.finish();
        }
        return file;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void seriesComeWholeInAnyOrderAndOnlyInterleavedOnesAreCopied(boolean interleaved) throws IOException {
        Options keys = keys("series", "meter");
        try (SeriesSet set = new SeriesSetOpener(keys, Optional.empty(), 1000).open(write(interleaved))) {
            assertThat(set.names()).isEqualTo(METERS);
            assertThat(((SplitTable) set).spilled() > 0).isEqualTo(interleaved);
            for (int meter : new int[] {2, 0, 1}) {
                double[] values = Arrays.stream(
                                set.read(meter, keys, Optional.empty()).curves().toArray())
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
                assertThat(values)
                        .isEqualTo(IntStream.range(0, HOURS / 24 * 24)
                                .mapToDouble(hour -> load(meter, hour))
                                .toArray());
            }
        }
    }

    @Test
    void whereChoosesAmongSortedSeriesAndAFileThatChangesMeanwhileIsRefused() throws IOException {
        Path file = write(false);
        Options keys = keys("series", "meter", "where", List.of("meter=south", "meter=7"));
        try (SeriesSet set = SeriesSet.open(file, keys, Optional.empty())) {
            assertThat(set.names()).containsExactly("7", "south");
            Files.setLastModifiedTime(file, FileTime.fromMillis(0));

            assertThatThrownBy(() -> set.read(1, keys, Optional.empty()))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("changed while it was being read");
        }
    }

    @Test
    void aPatternKeepsThePartitionThatNamesTheSeries() throws IOException {
        for (String site : List.of("007", "b")) {
            Path part = Files.createDirectories(folder.resolve("site=" + site)).resolve("part.parquet");
            Files.move(write(false), part);
        }
        Options keys = keys("series", "site", "where", "meter=north");

        try (SeriesSet set = SeriesSet.open(folder.resolve("site=*/*.parquet"), keys, Optional.empty())) {
            assertThat(set.names()).containsExactly("007", "b");
        }
    }
}
