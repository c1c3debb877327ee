package org.curvecast.benchmarks;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.curvecast.api.Curves;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;

/** Hands the same curves, to the bit, to JMH's process and to a peer's: two sizes, then the values curve by curve. */
final class Inputs {
    private Inputs() {}

    /** Writes the curves of a pipeline that has no covariates and no missing curve, with their gaps filled. */
    static void write(Path file, Curvecast engine, Pipeline pipeline) throws IOException {
        StringWriter table = new StringWriter();
        engine.writeCurves(pipeline, table);
        int labels = 2;
        write(
                file,
                table.toString()
                        .lines()
                        .skip(1)
                        .map(line -> Arrays.stream(line.split(",", -1))
                                .skip(labels)
                                .mapToDouble(Double::parseDouble)
                                .toArray())
                        .toArray(double[][]::new));
    }

    static void write(Path file, double[][] rows) throws IOException {
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            out.writeInt(rows.length);
            out.writeInt(rows[0].length);
            for (double[] row : rows) {
                for (double value : row) {
                    out.writeDouble(value);
                }
            }
        }
    }

    static Curves read(Path file) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
            double[][] rows = new double[in.readInt()][in.readInt()];
            for (double[] row : rows) {
                for (int j = 0; j < row.length; j++) {
                    row[j] = in.readDouble();
                }
            }
            return Curves.of(rows);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
