package org.curvecast.manual;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.curvecast.fixtures.PluginJar;

/** Small files under the names by which the docs call a reader's own. */
final class Samples {
    private static final int HOURS_APART = 6;
    private static final String DRIFT = """
            package example;

            import java.util.*;
            import org.curvecast.api.*;

            public final class Drift implements Plugin, Estimator, Predictor {
                public List<Estimator> estimators() { return List.of(this); }
                public String name() { return "drift"; }
                public String summary() { return "Repeats the last curve."; }
                public List<Option<?>> options() { return List.of(Option.text("column", "Any.").byDefault("a")); }
                public Predictor fit(FitRequest request) { return this; }
                public Predictor restore(State state) { return this; }
                public State state() { return State.empty(); }

                public double[][] forecast(ForecastRequest request) {
                    Curves past = request.history();
                    double[][] curves = new double[request.horizon()][past.grid().size()];
                    for (double[] curve : curves) {
                        Arrays.setAll(curve, j -> past.value(past.size() - 1, j));
                    }
                    return curves;
                }
            }
            """;

    private Samples() {}

    static void writeData(Path folder) throws IOException {
        String load = "time,demand,temperature,holiday\n" + readings("", 49);
        write(folder.resolve("load.csv"), load);
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(folder.resolve("load.csv.gz")))) {
            packed.write(load.getBytes(StandardCharsets.UTF_8));
        }
        String meters = "meter,time,load,temperature,holiday\n";
        write(folder.resolve("meters.csv"), meters + readings("north,", 30) + readings("south,", 30));
        write(folder.resolve("newer.csv"), meters + readings("north,", 32) + readings("south,", 32));
        write(
                folder.resolve("zones.csv"),
                "state,zone,time,demand,temperature,holiday\n" + readings("MA,east,", 30) + readings("MA,west,", 30)
                        + readings("VT,all,", 30));
        write(folder.resolve("meters/north.csv"), "time,load,solar,holiday\n" + readings("", 20));
        write(folder.resolve("meters/south.csv"), "time,load,solar,holiday\n" + readings("", 21));
        write(
                folder.resolve("meter.csv"),
                IntStream.rangeClosed(0, 4 * 96)
                        .mapToObj(i -> LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes(15L * i) + "," + (2 * i + i % 2))
                        .collect(Collectors.joining("\n", "time,register\n", "\n")));
        write(folder.resolve("tariff.csv"), "time,peak,offpeak,holiday\n" + readings("", 7));
        for (String site : List.of("east", "west")) {
            write(
                    folder.resolve("load-" + site + ".csv"),
                    "time,load\n" + readings("", 7).replaceAll("(?m),[^,\\n]*,\\w+$", ""));
        }
        write(folder.resolve("nem12.csv"), nem12());
        write(folder.resolve("weather.csv"), weather());
        write(
                folder.resolve("export.csv"),
                "Meter export\n\ntime,kwh,quality\n"
                        + hours(0, 24 * 16 + 8, hour -> (40 + hour % 24 + hour * hour % 7) + ",A"));
        write(
                folder.resolve("outlook.csv"),
                "time,temperature,code\n"
                        + hours(-24, 24 * 19, hour -> (15 + (hour + 33) % 24 / 3 + hour % 5) + "," + hour % 3));
        write(folder.resolve("pm10.csv"), pollution());
        write(folder.resolve("pipeline.yaml"), "data: { file: load.csv, value: demand }\nmodels: [naive]\n");
    }

    /** Leaves a plugin as its author's {@code mvn install} would, with settings that keep Maven off the network. */
    static void writePlugin(Path folder) throws IOException {
        Path jar = new PluginJar()
                .source(DRIFT)
                .provider("example.Drift")
                .header("Implementation-Title", "drift")
                .write(Files.createDirectories(folder.resolve("target")).resolve("drift-1.0.0.jar"));
        Path installed = Files.createDirectories(folder.resolve(".m2/repository/com/example/drift/1.0.0"));
        Files.copy(jar, installed.resolve(jar.getFileName()));
        write(folder.resolve(".m2/settings.xml"), "<settings><offline>true</offline></settings>");
    }

    private static String hours(int from, int to, IntFunction<String> cells) {
        return IntStream.range(from, to)
                .mapToObj(hour ->
                        LocalDate.of(2024, 1, 1).atStartOfDay().plusHours(hour) + "," + cells.apply(hour) + "\n")
                .collect(Collectors.joining());
    }

    private static String weather() {
        return IntStream.range(-24, 24 * 51)
                .mapToObj(hour -> LocalDate.of(2024, 1, 1).atStartOfDay().plusHours(hour))
                .map(time ->
                        time + "," + time.minusDays(2) + "," + (15 + time.getHour() % 12 + time.getDayOfMonth() % 5))
                .collect(Collectors.joining("\n", "time,run_time,temperature\n", "\n"));
    }

    private static String nem12() {
        Random random = new Random(12);
        StringBuilder text =
                new StringBuilder("100,NEM12,202402010000,MDP,RETAIL\n200,6001234567,E1,1,E1,N1,M1,kWh,30,\n");
        for (int day = 10; day < 20; day++) {
            text.append("300,202401").append(day);
            random.ints(48, 1, 9).forEach(value -> text.append(',').append(value));
            text.append(",A,,,20240201000000,\n");
        }
        return text.append("900\n").toString();
    }

    private static String readings(String start, int days) {
        Random random = new Random(start.hashCode());
        StringBuilder rows = new StringBuilder();
        for (int hour = 0; hour < 24 * days; hour += HOURS_APART) {
            LocalDateTime time = LocalDate.of(2024, 1, 1).atStartOfDay().plusHours(hour);
            double temperature = 15 + 5 * Math.sin(hour / 70.0) + random.nextGaussian();
            boolean holiday = time.getDayOfMonth() == 10;
            double level = holiday || time.getDayOfWeek().getValue() > 5 ? 80 : 100;
            double value = level - 20 * Math.cos(hour * Math.PI / 12) + temperature + random.nextGaussian();
            rows.append(String.format(
                    Locale.ROOT, "%s%s,%.2f,%.1f,%s\n", start, time, value, temperature, holiday ? "yes" : "no"));
        }
        return rows.toString();
    }

    private static String pollution() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("station,date,pm10,temperature,pressure,wind,gradient\n");
        LocalDate.of(2020, 1, 1).datesUntil(LocalDate.of(2021, 5, 1)).forEach(day -> {
            rows.append("jus,").append(day);
            random.ints(5, 10, 40).forEach(value -> rows.append(',').append(value));
            rows.append('\n');
        });
        return rows.toString();
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
