package org.curvecast.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.SavedModel;
import org.curvecast.fixtures.Shared;
import org.curvecast.results.ResultTable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The models that release 0.2.0 saved, in format 2, still give the forecasts that they gave then. */
class KeptModelsIT {
    private static final Path KEPT =
            Shared.root().resolve("integration-tests/acceptance/src/test/resources/saved-models/format-2");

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
        List<String> kept = Files.readString(KEPT.resolve(model + ".forecast.csv"))
                .lines()
                .skip(1)
                .toList();
        StringWriter rows = new StringWriter();

        Curvecast.of(Product.PLUGINS)
                .predictEach(
                        SavedModel.open(KEPT.resolve(model + ".model")),
                        Pipeline.ofFile(KEPT.resolve(data + ".csv")),
                        results -> ResultTable.FORECAST.appendCsv(results, rows));

        List<String> now = rows.toString().lines().toList();

        assertThat(now).hasSameSizeAs(kept).isNotEmpty();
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
