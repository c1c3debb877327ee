package org.curvecast.benchmarks;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.data.parquet.ParquetWriter;
import org.curvecast.data.parquet.ParquetWriter.Content;

/** Times the cheapest forecast of thousands of series, which is mostly reading, from Parquet and from CSV. */
final class ParquetSuite implements Suite {
    @Override
    public List<Comparison> run(Bench bench) throws IOException, InterruptedException {
        int count = bench.effort().size(10_000, 20);
        bench.warmUp();
        Meters.write(bench.folder().resolve("meters.csv"), count);
        write(bench.folder().resolve("meters.parquet"), count);
        Comparison curves = compare(bench, count + " series from Parquet in 2 GB, a curve per row");
        writeReadings(bench.folder(), count);
        return List.of(curves, compare(bench, count + " series from Parquet in 2 GB, a reading per row"));
    }

    private static Comparison compare(Bench bench, String work) throws IOException, InterruptedException {
        double parquet = seconds(bench, "parquet");
        double csv = seconds(bench, "csv");
        if (Files.mismatch(bench.folder().resolve("parquet.out"), bench.folder().resolve("csv.out")) >= 0) {
            throw new IllegalStateException("The forecasts from Parquet and from CSV differ");
        }
        return new Comparison(work, parquet, "CSV", OptionalDouble.of(csv), 2);
    }

    /** Writes the long table of meter, time and load in both formats. */
    private static void writeReadings(Path folder, int meters) throws IOException {
        List<LocalDateTime> times = IntStream.range(0, Meters.DAYS * Meters.HOURS)
                .mapToObj(Meters.FIRST.atStartOfDay()::plusHours)
                .toList();
        List<String> written = times.stream().map(time -> "," + time + ",").toList();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve("meters.parquet")));
                Writer csv = Files.newBufferedWriter(folder.resolve("meters.csv"))) {
            ParquetWriter parquet = new ParquetWriter(
                    out, List.of("meter", "time", "load"), List.of(Content.TEXT, Content.DATE_TIME, Content.NUMBER));
            csv.write("meter,time,load\n");
            for (int meter = 0; meter < meters; meter++) {
                String name = String.format(Locale.ROOT, "m%05d", meter);
                double[][] curves = Meters.curves(meter);
                StringBuilder rows = new StringBuilder();
                for (int i = 0; i < times.size(); i++) {
                    double load = curves[i / Meters.HOURS][i % Meters.HOURS];
                    parquet.add(new Object[] {name, times.get(i), load});
                    Meters.append(rows.append(name).append(written.get(i)), load)
                            .append('\n');
                }
                csv.append(rows);
            }
            parquet.finish();
        }
    }

    private static double seconds(Bench bench, String format) throws IOException, InterruptedException {
        String words = "forecast meters." + format + " --series meter --model naive --set forecast.levels=[]";
        ProcessBuilder command = bench.curvecast(words.split(" "));
        command.environment().put("CURVECAST_OPTS", "-Xmx2g");
        return Usage.of(command, bench.folder().resolve(format + ".out")).seconds();
    }

    private static void write(Path file, int meters) throws IOException {
        List<String> names = new ArrayList<>(List.of("meter", "day"));
        List<Content> contents = new ArrayList<>(List.of(Content.TEXT, Content.DATE));
        for (int hour = 0; hour < Meters.HOURS; hour++) {
            names.add(LocalTime.of(hour, 0).toString());
            contents.add(Content.NUMBER);
        }
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            ParquetWriter writer = new ParquetWriter(out, names, contents);
            for (int meter = 0; meter < meters; meter++) {
                String name = String.format(Locale.ROOT, "m%05d", meter);
                double[][] curves = Meters.curves(meter);
                for (int day = 0; day < curves.length; day++) {
                    writer.add(Stream.concat(
                                    Stream.of(name, Meters.FIRST.plusDays(day)),
                                    Arrays.stream(curves[day]).boxed())
                            .toArray());
                }
            }
            writer.finish();
        }
    }
}
