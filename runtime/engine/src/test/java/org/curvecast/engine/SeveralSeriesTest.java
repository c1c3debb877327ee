package org.curvecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every series climbs from its own start by 1 a curve, and the model forecasts the first value that it was fitted on. */
class SeveralSeriesTest {
    private static final Toys.Toy FIRST =
            new Toys.Toy("first", fit -> remembering(fit.curves().value(0, 0))) {
                @Override
                public int fewestCurves(Options options, Timeline timeline) {
                    return 3;
                }

                @Override
                public Predictor restore(State state) {
                    return remembering(state.number("first"));
                }
            };

    @TempDir
    Path folder;

    private final List<String> told = new ArrayList<>();
    private final Curvecast engine = Curvecast.of(new Toys(FIRST))
            .withThreads(3)
            .withListener(new Listener() {
                @Override
                public void warning(String message) {
                    told.add(message);
                }

                @Override
                public void progress(String task, int done, int total) {
                    told.add(done + "/" + total + " " + task);
                }
            });

    private static Predictor remembering(double first) {
        return new Predictor() {
            @Override
            public double[][] forecast(ForecastRequest request) {
                return Toys.constant(first, first).forecast(request);
            }

            @Override
            public State state() {
                return State.empty().with("first", first);
            }
        };
    }

    /** Writes what each series came to as {@code name=forecast} or {@code name: reason}. */
    private static class Log implements SeriesHandler {
        final List<String> lines = new ArrayList<>();

        @Override
        public void done(Results results) throws IOException {
            lines.add(results.series() + "="
                    + Math.round(results.model("first").forecast().get(0).values()[0]));
        }

        @Override
        public void failed(String series, String reason) {
            lines.add(series + ": " + reason);
        }
    }

    /** Writes a file of two readings a day, whose rows have a header's cells after the time. */
    private Path file(String name, String header, int days, IntFunction<List<String>> rows) throws IOException {
        StringBuilder text = new StringBuilder("time," + header + "\n");
        for (int half = 0; half < 2 * days; half++) {
            for (String row : rows.apply(half / 2)) {
                text.append(LocalDate.of(2024, 1, 1).atStartOfDay().plusHours(12L * half))
                        .append(',')
                        .append(row)
                        .append('\n');
            }
        }
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static Pipeline of(Path file) {
        return Pipeline.ofFile(file).withModels("first").with("forecast.levels", List.of());
    }

    private Pipeline meters() throws IOException {
        Path file = file(
                "meters.csv",
                "meter,load",
                10,
                day -> day < 2
                        ? List.of("b," + (20 + day), "short,1", "a," + (10 + day))
                        : List.of("b," + (20 + day), "a," + (10 + day)));
        return of(file).with("data.series", "meter");
    }

    @Test
    void aShortSeriesFailsAloneAndTheRestComeInTheirOrder() throws IOException {
        Log log = new Log();

        engine.runEach(meters(), log);

        assertThat(log.lines).hasSize(3).startsWith("b=20").endsWith("a=10");
        assertThat(log.lines.get(1)).startsWith("short: ").contains("needs at least 3 curves");
        assertThat(told).anyMatch(line -> line.matches("2/3 series, \\d+ s left"));
    }

    @Test
    void validationNamesTheSeriesAtFault() throws IOException {
        assertThat(engine.validate(meters())).singleElement().asString().contains("in the series 'short'");
    }

    @Test
    void aSeriesThatIsNotWantedIsPassedOver() throws IOException {
        Log log = new Log() {
            @Override
            public boolean wants(String series) {
                return series.equals("a");
            }
        };

        engine.forecastEach(meters(), log);

        assertThat(log.lines).containsExactly("a=10");
    }

    @Test
    void aHandlersFailureEndsTheRun() throws IOException {
        Pipeline meters = meters();

        assertThatThrownBy(() -> engine.forecastEach(meters, results -> {
                    throw new IOException("full");
                }))
                .isInstanceOf(IOException.class)
                .hasMessage("full");
    }

    @Test
    void theCallForOneSeriesPointsToThatForSeveral() throws IOException {
        Pipeline meters = meters();

        assertThatThrownBy(() -> engine.run(meters)).hasMessageContainingAll("3 series", "runEach");
    }

    @Test
    void newerDataMeetsTheFitOfItsOwnSeries() throws IOException {
        engine.fit(meters()).save(folder.resolve("meters.model"));
        SavedModel model = SavedModel.open(folder.resolve("meters.model"));
        Log log = new Log();

        engine.predictEach(
                model, Pipeline.ofFile(file("new.csv", "meter,load", 12, day -> List.of("c,7", "a,7"))), log);

        assertThat(model.series()).containsExactly("b", "a");
        assertThat(model.failures()).containsOnlyKeys("short");
        assertThat(log.lines).hasSize(2).endsWith("a=10");
        assertThat(log.lines.get(0)).startsWith("c: The model has no fit");
        assertThat(told).contains("data: It lacks 1 of the model's series, such as 'b'.");
    }

    @Test
    void aModelOfSeveralColumnsPredictsThemAll() throws IOException {
        Path file = file("wide.csv", "x,y,z", 6, day -> List.of((1 + day) + ",5," + (3 + day)));
        Log log = new Log();

        engine.predictEach(engine.fit(of(file).with("data.value", List.of("x", "z"))), Pipeline.ofFile(file), log);

        assertThat(log.lines).containsExactly("x=1", "z=3");
    }

    @Test
    void aModelOfSeveralFilesPredictsThemAllOrOne() throws IOException {
        file("sites/north.csv", "load", 6, day -> List.of("" + (4 + day)));
        Path south = file("sites/south.csv", "load", 6, day -> List.of("" + (8 + day)));
        String pattern = folder + "/sites/*.csv";
        SavedModel model = engine.fit(of(south).with("data.file", pattern));
        Log log = new Log();

        engine.predictEach(model, of(south).with("data.file", pattern), log);

        assertThat(log.lines).containsExactly("north=4", "south=8");
        assertThat(engine.predict(model, of(south))
                        .model("first")
                        .forecast()
                        .get(0)
                        .values())
                .containsExactly(8, 8);
        Pipeline other = of(Files.copy(south, folder.resolve("west.csv")));
        assertThatThrownBy(() -> engine.predict(model, other)).hasMessageContaining("a fit for each of 2 series");
    }

    @Test
    void theCurvesOfSeveralSeriesReadBackWithNoKeys() throws IOException {
        StringWriter table = new StringWriter();
        assertThat(engine.writeCurves(meters(), table)).isEmpty();
        Log log = new Log();

        engine.forecastEach(of(Files.writeString(folder.resolve("curves.csv"), table.toString())), log);

        assertThat(log.lines).hasSize(3).startsWith("b=20").endsWith("a=10");
    }
}
