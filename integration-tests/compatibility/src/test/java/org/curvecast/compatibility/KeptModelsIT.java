package org.curvecast.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.fixtures.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The models that release 0.2.0 saved, in format 2, still give the forecasts that they gave then. */
class KeptModelsIT {
    private static final Path KEPT =
            Shared.root().resolve("integration-tests/compatibility/src/test/resources/saved-models-2");

    @TempDir
    static Path folder;

    @BeforeAll
    static void copy() throws IOException {
        try (Stream<Path> files = Files.list(KEPT)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
    }

    static List<String> models() throws IOException {
        try (Stream<Path> files = Files.list(KEPT)) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".model"))
                    .map(name -> name.substring(0, name.lastIndexOf('.')))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("models")
    void aKeptModelGivesItsForecastAndBands(String model) throws Exception {
        String data = model.startsWith("totals") ? "zones" : model.substring(0, model.indexOf('.'));
        List<String> kept = Files.readAllLines(folder.resolve(model + ".forecast.csv"));

        List<String> now = new Terminal(folder)
                .output("predict " + model + ".model " + data + ".csv")
                .lines()
                .toList();

        assertThat(now).hasSameSizeAs(kept).hasSizeGreaterThan(1);
        for (int row = 0; row < kept.size(); row++) {
            String[] expected = kept.get(row).split(",", -1);
            String[] actual = now.get(row).split(",", -1);
            for (int column = 0; column < expected.length; column++) {
                if (expected[column].matches("-?\\d+\\.\\d+(E-?\\d+)?")) {
                    assertThat(Double.parseDouble(actual[column]))
                            .as("row %d, column %d", row, column)
                            .isCloseTo(Double.parseDouble(expected[column]), within(1e-7));
                } else {
                    assertThat(actual[column]).isEqualTo(expected[column]);
                }
            }
        }
    }
}
