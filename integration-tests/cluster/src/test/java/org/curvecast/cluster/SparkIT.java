package org.curvecast.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.parquet.example.data.Group;
import org.apache.parquet.example.data.simple.SimpleGroup;
import org.apache.parquet.hadoop.ParquetWriter;
import org.apache.parquet.hadoop.example.ExampleParquetWriter;
import org.apache.parquet.io.LocalOutputFile;
import org.apache.parquet.schema.MessageType;
import org.apache.parquet.schema.MessageTypeParser;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.curvecast.api.InputException;
import org.curvecast.engine.Pipeline;
import org.curvecast.spark.InProcessJob;
import org.curvecast.spark.SparkForecaster;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Spark jar against the command line, on the same descriptors and plugins. */
class SparkIT {
    private static final List<String> TABLES = List.of("forecast", "backtest", "scores", "paths", "summaries");
    private static final List<String> METERS = List.of("007", "7", "=north", "Süd", "a", "b", "c", "d");
    private static final int POINTS = 40 * 4;

    @TempDir
    static Path folder;

    private static Launcher launcher;
    private static Witness witness;
    private static SparkSession spark;
    private static int fitsOnOneMachine;

    @BeforeAll
    static void runOnOneMachine() throws Exception {
        launcher = new Launcher(folder);
        witness = new Witness(folder.resolve("third-party"));
        Random random = new Random(1);
        List<String> rows = new ArrayList<>();
        for (String meter : METERS) {
            for (int i = 4 * METERS.indexOf(meter); i < POINTS; i++) {
                double load = 50 + 10 * Math.sin(i) + random.nextGaussian();
                rows.add(String.format(Locale.ROOT, "%s,%s,%.3f", meter, time(i), load));
            }
        }
        IntStream.range(0, 8).forEach(i -> rows.add("short," + time(i) + "," + i));
        Collections.shuffle(rows, random);
        rows.add(0, "meter,time,load");
        Files.write(folder.resolve("meters.csv"), rows);
        Files.writeString(folder.resolve("meters.yaml"), """
                data: { file: meters.csv, series: meter, time: time, value: load, curve: day, zone: UTC, holidays: DE }
                models: [halfway, arh]
                backtest: { test: 3 }
                forecast: { horizon: 2, quantiles: [50], paths: 2, summaries: [peak] }
                """);
        launcher.curvecast(3, "run", "meters.yaml", "--plugins", "third-party", "--out", "one");
        fitsOnOneMachine = witness.take("fits").size();
        spark = SparkSession.builder()
                .master("local[1]")
                .config("spark.ui.enabled", false)
                .config("spark.log.level", "WARN")
                // Clusters use this or Java's, as the submitted jobs do, and Kryo can store fewer types.
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.sql.shuffle.partitions", 2)
                .config("spark.sql.session.timeZone", "Pacific/Chatham")
                .config("spark.sql.warehouse.dir", folder.resolve("warehouse").toString())
                .getOrCreate();
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    /** Runs a job on the tests' own Spark, where the executors are not the point, and returns what it printed. */
    private static String job(int status, String descriptor, String out, String... more) {
        List<String> arguments = new ArrayList<>(List.of(
                folder.resolve(descriptor).toString(),
                "--out=" + folder.resolve(out),
                "--plugins=" + folder.resolve("third-party"),
                "--plugins=" + Launcher.BUILT_IN));
        arguments.addAll(List.of(more));
        return InProcessJob.run(status, arguments);
    }

    private static Instant time(int point) {
        return Instant.parse("2024-03-01T00:00:00Z").plus(6L * point, ChronoUnit.HOURS);
    }

    @Test
    void twoExecutorsGiveTheRowsOfOneMachineEachOnceThoughOneIsKilled() throws Exception {
        witness.take("loads");
        witness.take("fits");
        // By then the executor holds finished series, which are lost with it.
        witness.haltAt(3 * fitsOnOneMachine / METERS.size() + 1);

        String printed = launcher.submit(
                "local-cluster[2,1,1024]", 3, "meters.yaml", "--plugins", "third-party/acme.jar", "--out", "cluster");

        for (String table : TABLES) {
            assertSameLines("cluster/" + table, "one/" + table + ".csv");
        }
        assertThat(printed).contains("8 of 9 series were forecast");
        assertThat(lines("cluster/failures", "series,model,reason"))
                .singleElement()
                .asString()
                .startsWith("short,,");
        assertThat(folder.resolve("cluster/run.json"))
                .content()
                .contains("\"short\": ", "acme")
                .doesNotContain("lstm");
        List<String> fits = witness.take("fits");
        assertThat(fits).hasSizeGreaterThan(fitsOnOneMachine);
        assertThat(Set.copyOf(fits)).hasSizeGreaterThan(1);
        assertThat(witness.take("halts")).singleElement().isIn(fits);
        assertThat(witness.take("loads")).doesNotHaveDuplicates().containsAll(fits);
    }

    @Test
    void parquetGoesInAndOutAndEachSeriesIsComputedOnce() throws Exception {
        typed("decimal(9, 3)")
                .write()
                .partitionBy("meter")
                .parquet(folder.resolve("parquet in [1]").toString());
        witness.take("fits");

        job(3, "meters.yaml", "parquet", "--set", "data.file=parquet in [1]", "--format", "parquet");

        assertThat(witness.take("fits")).hasSize(fitsOnOneMachine);
        for (String table : TABLES) {
            assertSameRows(
                    spark.read().parquet(folder.resolve("parquet/" + table).toString()), "one/" + table + ".csv");
        }
    }

    @Test
    void filesAndValueColumnsNameSeriesAsOnOneMachineAndABrokenFileFailsAlone() throws Exception {
        Path sites = Files.createDirectory(folder.resolve("sites"));
        for (String site : List.of("east", "west")) {
            List<String> rows = new ArrayList<>(List.of("An export of " + site, "time;gas;\"heat; net\""));
            for (int i = 0; i < POINTS; i++) {
                rows.add(time(i) + ";" + (i * site.charAt(0) % 17) + ",125;" + (i * i % 23));
            }
            Files.write(sites.resolve(site + ".csv"), rows);
        }
        Files.createFile(sites.resolve("void.csv"));
        Files.writeString(folder.resolve("sites.yaml"), """
                data: { file: sites/*.csv, value: [gas, 'heat; net'], curve: day }
                models: [{ use: auto, with: { candidates: [arh, naive] } }]
                backtest: { test: 1 }
                forecast: { levels: [] }
                """);
        launcher.curvecast(3, "run", "sites.yaml", "--plugins", "third-party", "--out", "sites-one");

        job(3, "sites.yaml", "sites-spark");

        for (String table : TABLES.subList(0, 3)) {
            assertSameLines("sites-spark/" + table, "sites-one/" + table + ".csv");
        }
        assertThat(lines("sites-spark/failures", "series,model,reason"))
                .singleElement()
                .asString()
                .contains("void.csv", "empty");
    }

    @Test
    void seriesThatBelongTogetherGetTheNumbersOfOneMachineFromFitsMadeOnceAndForecastsOnTheExecutors()
            throws Exception {
        Files.writeString(folder.resolve("related.yaml"), """
                data: { file: meters.csv, series: meter, value: load, zone: UTC, where: [meter=a, meter=b, meter=7] }
                models: [halfway, { use: halfway, name: pooled, across: series }, { use: ridge, across: series }]
                totals: { reconcile: mint }
                backtest: { test: 2 }
                forecast: { paths: 2, summaries: [peak] }
                """);
        launcher.curvecast(0, "run", "related.yaml", "--plugins", "third-party", "--out", "related-one");
        int sharedFits = witness.take("shared-fits").size();
        witness.take("fits");

        launcher.submit("local-cluster[1,1,1024]", 0, "related.yaml", "--plugins", "third-party", "--out", "related");

        for (String table : TABLES) {
            assertSameLines("related/" + table, "related-one/" + table + ".csv");
        }
        List<String> shared = witness.take("shared-fits");
        assertThat(shared).hasSize(sharedFits).containsOnly(shared.get(0));
        assertThat(witness.take("fits")).anyMatch(process -> !process.equals(shared.get(0)));
    }

    @Test
    void partsOfAPatternKeepTheirPartitionThoughTheirTimesAreNanosecondsAndTheirNumbersDiffer() throws IOException {
        writePart("meter=007", "int64 load", "NANOS,false", 1_000_000_000, 3);
        writePart("meter=b", "double load", "NANOS,false", 1_000_000_000, 0.5);
        writePart("meter=c", "double load", "MILLIS,false", 1000, 0.25);
        Files.writeString(folder.resolve("parts.yaml"), """
                data: { file: parts/meter=*/*.parquet, series: meter }
                models: [naive]
                backtest: { test: 1 }
                forecast: { levels: [] }
                """);

        job(0, "parts.yaml", "parts-out");

        assertThat(lines("parts-out/forecast", "series,model,step,curve,index,time,forecast,issued,observed"))
                .filteredOn(line -> line.contains("T18:00"))
                .extracting(line -> line.replaceFirst(",[^,]*,0$", ""))
                .containsExactlyInAnyOrder(
                        "007,naive,1,2024-03-11,3,2024-03-11T18:00,117",
                        "b,naive,1,2024-03-11,3,2024-03-11T18:00,19.5",
                        "c,naive,1,2024-03-11,3,2024-03-11T18:00,9.75");

        writePart("meter=d", "double load", "NANOS,true", 1_000_000_000, 1);
        assertThat(job(2, "parts.yaml", "parts-out")).contains("'time' has a time zone in some files");
    }

    /** Writes ten days of a load that rises by a step, with Parquet's own writer. */
    private static void writePart(String partition, String load, String unit, long perSecond, double step)
            throws IOException {
        MessageType schema = MessageTypeParser.parseMessageType(
                "message m { required int64 time (TIMESTAMP(" + unit + ")); required " + load + "; }");
        Path file =
                Files.createDirectories(folder.resolve("parts/" + partition)).resolve("part.parquet");
        try (ParquetWriter<Group> writer = ExampleParquetWriter.builder(new LocalOutputFile(file))
                .withType(schema)
                .build()) {
            for (int i = 0; i < 40; i++) {
                Group row = new SimpleGroup(schema).append("time", time(i).getEpochSecond() * perSecond);
                writer.write(
                        load.startsWith("int") ? row.append("load", (long) (i * step)) : row.append("load", i * step));
            }
        }
    }

    @Test
    void aStaleSeriesEndsAStrictJobWithNothingWritten() throws Exception {
        List<String> rows = new ArrayList<>(List.of("meter,time,load"));
        IntStream.range(0, POINTS).forEach(i -> rows.add("fresh," + time(i) + "," + (50 + i % 7)));
        IntStream.range(0, POINTS - 8).forEach(i -> rows.add("old," + time(i) + "," + (50 + i % 7)));
        Files.write(folder.resolve("stale.csv"), rows);
        Files.writeString(folder.resolve("stale.yaml"), "data: { file: stale.csv, series: meter }\nmodels: [naive]\n");

        String printed = job(2, "stale.yaml", "stale", "--strict");

        assertThat(printed).contains("warning: 'old' ends with 2024-04-07, while");
        assertThat(folder.resolve("stale/run.json")).doesNotExist();
    }

    @Test
    void aFaultyDescriptorIsRefusedBeforeSparkStarts() throws Exception {
        Files.writeString(folder.resolve("typo.yaml"), "data: { file: meters.csv }\nmodels: [arhh]\n");

        String printed = launcher.submit("local[1]", 2, "typo.yaml", "--out", "never");

        assertThat(printed).contains("typo.yaml:2: ", "arhh").doesNotContain("SparkContext", "\tat ");
        assertThat(folder.resolve("never")).doesNotExist();
    }

    @Test
    void aDatasetGoesInAndOneComesOut() throws IOException {
        SparkForecaster forecaster = SparkForecaster.of(
                Pipeline.read(folder.resolve("meters.yaml")),
                List.of(folder.resolve("third-party"), Launcher.BUILT_IN));

        Dataset<Row> forecast =
                forecaster.forecast(typed("double").repartition(3)).cache();

        assertThat(forecast.columns()).endsWith("upper95", "reason", "issued", "observed", "q50");
        assertSameRows(forecast.where("series <> 'short'").drop("reason"), "one/forecast.csv");
        assertThat(forecast.where("reason is not null").collectAsList())
                .extracting(row -> row.getString(0) + " " + row.getString(1))
                .containsExactly("short arh");
        // Without a backtest, the model that needs fewer curves still forecasts the short series.
        assertThat(forecast.where("series = 'short' and model = 'halfway'").count())
                .isEqualTo(8);
        assertThatThrownBy(() -> forecaster.forecast(typed("double").drop("meter")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("meters.yaml:1: The data has no column 'meter'");
    }

    @Test
    void datesLocalTimesAndFloatsComeThroughExactly() {
        // The clocks of this process skip an hour on 10 March, and those of the session repeat one on 7 April.
        Dataset<Row> data = spark.sql("""
                select date_add(date'2024-03-01', cast(id div 24 as int)) as day, format_string('%02d:00', id % 24) as clock,
                  timestamp_ntz'2024-03-01 00:00' + make_dt_interval(0, cast(id as int)) as local,
                  cast(if(id = 1079, -999.9, id / 7) as float) as load
                from range(1080)""");
        Pipeline naive = Pipeline.empty()
                .withModels("naive")
                .with("data.value", "load")
                .with("data.missing", -999.9)
                .with("backtest.test", 1);

        for (Object time : List.of("local", List.of("day", "clock"))) {
            List<Row> rows = SparkForecaster.of(naive.with("data.time", time), List.of(Launcher.BUILT_IN))
                    .backtest(data)
                    .selectExpr("series", "curve", "actual")
                    .collectAsList();

            // The marker leaves the last day unfinished, so the one before it is tested.
            assertThat(rows).extracting(row -> row.get(0) + " " + row.get(1)).containsOnly("load 2024-04-13");
            assertThat(rows)
                    .extracting(row -> row.getDouble(2))
                    .isEqualTo(IntStream.range(1032, 1056)
                            .mapToObj(i -> (double) (float) (i / 7.0))
                            .toList());
        }
    }

    @Test
    void theJarHasNoClassOfSparksAndOffersItNoService() throws IOException {
        Set<String> own = entries(Launcher.JAR);
        assertThat(own).noneMatch(name -> name.startsWith("META-INF/services/"));
        own.removeIf(name -> !name.endsWith(".class"));
        assertThat(own).contains("org/curvecast/engine/Curvecast.class");
        assertThat(Launcher.sparkJars()).anyMatch(jar -> jar.toString().contains("jackson-core"));
        for (Path jar : Launcher.sparkJars()) {
            assertThat(entries(jar).stream().filter(own::contains))
                    .as("%s", jar)
                    .isEmpty();
        }
    }

    @Test
    void theTasksAskForTheirCoresAsSpark40Allows() throws IOException {
        try (ZipFile jar = new ZipFile(Launcher.JAR.toFile())) {
            byte[] task = jar.getInputStream(jar.getEntry("org/curvecast/spark/SeriesForecastTask.class"))
                    .readAllBytes();

            assertThat(new String(task, StandardCharsets.ISO_8859_1))
                    .contains("TaskContext")
                    .doesNotContain("cpuAmount");
        }
    }

    @Test
    void theCommandLineHasNothingOfSpark() throws IOException {
        try (Stream<Path> files = Files.list(Launcher.BUILT_IN.resolveSibling("lib"))) {
            assertThat(files.map(file -> file.getFileName().toString()))
                    .anyMatch(name -> name.contains("engine"))
                    .noneMatch(name -> name.contains("spark") || name.contains("scala"));
        }
    }

    private static Set<String> entries(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.stream().map(ZipEntry::getName).collect(Collectors.toCollection(HashSet::new));
        }
    }

    private static Dataset<Row> typed(String load) {
        return spark.read()
                .option("header", true)
                .schema("meter string, time timestamp, load " + load)
                .csv(folder.resolve("meters.csv").toString());
    }

    private static void assertSameLines(String parts, String file) throws IOException {
        List<String> expected = Files.readAllLines(folder.resolve(file));
        assertThat(lines(parts, expected.get(0)).stream().sorted().toList())
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .isEqualTo(expected.stream().skip(1).sorted().toList());
    }

    private static List<String> lines(String parts, String header) throws IOException {
        List<String> lines = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder.resolve(parts))) {
            for (Path part :
                    files.filter(file -> file.toString().endsWith(".csv")).toList()) {
                List<String> own = Files.readAllLines(part);
                assertThat(own).startsWith(header);
                lines.addAll(own.subList(1, own.size()));
            }
        }
        return lines;
    }

    /** Typed rows have a name as it is, without the apostrophe that keeps it text in a spreadsheet. */
    private static void assertSameRows(Dataset<Row> table, String file) throws IOException {
        Path csv = folder.resolve(file);
        assertThat(String.join(",", table.columns()))
                .isEqualTo(Files.readAllLines(csv).get(0));
        assertThat(table.schema()
                        .apply(file.matches(".*(scores|paths).*") ? "value" : "forecast")
                        .dataType()
                        .typeName())
                .isEqualTo("double");
        List<Row> expected = spark.read()
                .option("header", true)
                .schema(table.schema())
                .csv(csv.toString())
                .collectAsList();
        assertThat(table.collectAsList().stream().map(Row::toString).sorted().toList())
                .isNotEmpty()
                .isEqualTo(expected.stream()
                        .map(row -> row.toString().replace("'=", "="))
                        .sorted()
                        .toList());
    }
}
