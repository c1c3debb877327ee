package org.curvecast.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Options;

/** Writes a series as a curve per row, in a form that {@link SeriesReader} reads back with no keys. */
public final class CurveTable {
    /** The first two headings. */
    static final List<String> KEYS = List.of("series", "curve");

    /** Joins the name of a series to that of its covariate, which tells a covariate from a second series. */
    static final String OF = ":";

    private CurveTable() {}

    /**
     * Writes the curves with their gaps filled, and then each covariate under the name {@code series:covariate}. A
     * missing curve, and the unobserved rest of a last one, are empty cells. The writer is flushed and left open.
     *
     * @throws UncheckedIOException if the writer fails
     */
    public static void write(Series series, Writer out) {
        Curves raw = series.curves();
        Labels labels = series.labels();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        List<String> header = new ArrayList<>(KEYS);
        IntStream.range(0, raw.grid().size()).forEach(j -> header.add(Cells.escape(labels.point(j))));
        csv.writeRecord(header);

        Options keys = Options.of("data", DataKeys.ALL, fillOf(series));
        Curves filled = new Filling(raw, keys).before(raw.size(), raw.lead());
        writeRows(csv, series.name(), filled, labels, 0);
        series.partial()
                .map(partial -> filledSoFar(raw, partial, keys))
                .ifPresent(last -> writeRows(csv, series.name(), last, labels, raw.size()));
        for (Covariate covariate : filled.covariates()) {
            writeRows(csv, series.name() + OF + covariate.name(), covariate.curves(), labels, 0);
        }
        try {
            csv.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Fills the gaps of an unfinished curve up to its last observed point. */
    private static Curves filledSoFar(Curves earlier, Curves partial, Options keys) {
        int size = earlier.size();
        double[][] rows = Arrays.copyOf(earlier.toArray(), size + 1);
        rows[size] = partial.curve(0);
        Curves all = Curves.of(earlier.grid(), earlier.timeline(), rows);
        double[] row = new Filling(all, keys).before(size + 1, 0).curve(size);
        for (int j = row.length - 1; j >= 0 && !partial.isObserved(0, j); j--) {
            row[j] = Double.NaN;
        }
        return partial.withValues(new double[][] {row});
    }

    private static Map<String, Object> fillOf(Series series) {
        Object fill = series.reading().keys().get(DataKeys.FILL.name());
        return fill == null ? Map.of() : Map.of(DataKeys.FILL.name(), fill);
    }

    private static void writeRows(CsvWriter csv, String name, Curves curves, Labels labels, int first) {
        String escaped = Cells.escape(name);
        for (int t = 0; t < curves.size(); t++) {
            List<String> cells = new ArrayList<>(List.of(escaped, labels.curve(first + t)));
            for (double value : curves.curve(t)) {
                cells.add(curves.isMissing(t) || Double.isNaN(value) ? "" : Cells.format(value));
            }
            csv.writeRecord(cells);
        }
    }
}
