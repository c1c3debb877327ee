package org.curvecast.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.IntFunction;

/** Simulates a year of hourly load for each of many meters. The curves have full rank, as measured ones do. */
final class Meters {
    static final int DAYS = 365;
    static final int HOURS = 24;
    static final LocalDate FIRST = LocalDate.of(2023, 1, 1);

    private Meters() {}

    /** Writes a row for each meter and day. A meter's values do not depend on how many meters there are. */
    static Path write(Path file, int meters) throws IOException {
        return write(file, meters, "meter", meter -> "");
    }

    /** Writes the same with a first column, street, that puts each so many meters together. */
    static Path writeByStreet(Path file, int meters, int perStreet) throws IOException {
        return write(file, meters, "street,meter", meter -> "s" + meter / perStreet + ",");
    }

    private static Path write(Path file, int meters, String header, IntFunction<String> prefix) throws IOException {
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(header + ",day");
            for (int hour = 0; hour < HOURS; hour++) {
                out.write(String.format(Locale.ROOT, ",%02d:00", hour));
            }
            out.write('\n');
            for (int meter = 0; meter < meters; meter++) {
                out.write(rows(meter, prefix.apply(meter)));
            }
        }
        return file;
    }

    /** Returns one meter's curves, to two decimals. */
    static double[][] curves(int meter) {
        SplittableRandom random = new SplittableRandom(meter);
        double size = random.nextDouble(0.5, 2);
        double phase = random.nextDouble(HOURS);
        double[] wave = new double[HOURS];
        Arrays.setAll(wave, hour -> Math.sin(2 * Math.PI * (hour + phase) / HOURS));
        double level = 0;
        double noise = 0;
        double[][] curves = new double[DAYS][HOURS];
        for (double[] curve : curves) {
            level = 0.7 * level + random.nextGaussian();
            for (int hour = 0; hour < HOURS; hour++) {
                noise = 0.9 * noise + random.nextGaussian();
                double load = size * (50 + 2 * level + (10 + level) * wave[hour] + noise);
                curve[hour] = Math.rint(100 * Math.max(0, load)) / 100;
            }
        }
        return curves;
    }

    private static String rows(int meter, String prefix) {
        String name = prefix + String.format(Locale.ROOT, "m%05d", meter);
        double[][] curves = curves(meter);
        StringBuilder rows = new StringBuilder();
        for (int day = 0; day < DAYS; day++) {
            rows.append(name).append(',').append(FIRST.plusDays(day));
            for (double load : curves[day]) {
                append(rows.append(','), load);
            }
            rows.append('\n');
        }
        return rows.toString();
    }

    /** Appends a value with its two decimals. */
    static StringBuilder append(StringBuilder text, double load) {
        long hundredths = Math.round(100 * load);
        return text.append(hundredths / 100)
                .append(hundredths % 100 < 10 ? ".0" : ".")
                .append(hundredths % 100);
    }
}
