package org.curvecast.data;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;

/** Writes series as a curve per row, in a form that {@link SeriesSet} reads back with no keys. */
public final class CurveTable {
    /** The first two headings. */
    static final List<String> KEYS = List.of("series", "curve");

    /** Joins the name of a series to that of its covariate, which tells a covariate from a second series. */
    static final String OF = ":";

    private final Writer out;
    private final Set<String> written = new HashSet<>();
    private final Set<String> prefixes = new HashSet<>();
    private List<String> header = List.of();
    private String firstName = "";

    /** Starts a table of several series, whose header is that of the first. The writer is left open. */
    public CurveTable(Writer out) {
        this.out = out;
    }

    static boolean hasHeader(List<String> header) {
        return header.size() > 2
                && header.subList(0, 2).stream().map(Names::fold).toList().equals(KEYS);
    }

    /** Returns the series of which a name is a covariate, or else the name. */
    static String owner(String name, Set<String> all) {
        return prefixes(name).filter(all::contains).findFirst().orElse(name);
    }

    private static Stream<String> prefixes(String name) {
        return IntStream.range(0, name.length())
                .filter(at -> name.startsWith(OF, at))
                .mapToObj(at -> name.substring(0, at));
    }

    /**
     * Writes the curves with their gaps filled, and then each covariate under the name {@code series:covariate}. A
     * missing curve, and the unobserved rest of a last one, are empty cells. Months are written on their real days,
     * which the stretched values could not give back exactly. The writer is flushed and left open.
     *
     * @throws UncheckedIOException if the writer fails
     */
    public static void write(Series series, Writer out) {
        new CurveTable(out).add(series);
    }

    /**
     * Writes one more series, as {@link #write} does.
     *
     * @throws InputException if it would not read back from under this header. Nothing is written, and others may follow
     */
    public void add(Series series) {
        Series real = series.byDay().orElse(series);
        Curves raw = real.curves();
        Labels labels = series.labels();
        CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(out);
        List<String> own = new ArrayList<>(KEYS);
        IntStream.range(0, raw.grid().size()).forEach(j -> own.add(Cells.escape(labels.point(j))));
        if (header.isEmpty()) {
            header = own;
            firstName = series.name();
            csv.writeRecord(header);
        }
        admit(series.name(), own);

        Function<JoinedLine, Fill> rule = Fill.rule(Options.of("data", DataKeys.ALL, fillOf(series)));
        IntUnaryOperator lengths = series.byDay().isPresent()
                ? Months.of(raw)::length
                : t -> raw.grid().size();
        UnaryOperator<Curves> filled = curves -> {
            Fill fill = rule.apply(new JoinedLine(curves, lengths));
            return curves.withValues(
                    IntStream.range(0, curves.size()).mapToObj(fill::curve).toArray(double[][]::new));
        };
        writeRows(csv, series.name(), filled.apply(raw), labels, 0);
        real.partial()
                .map(partial -> filledSoFar(raw, partial, filled))
                .ifPresent(last -> writeRows(csv, series.name(), last, labels, raw.size()));
        for (Covariate covariate : raw.covariates()) {
            Curves known = filled.apply(covariate.curves());
            Curves shown = known.size() > raw.size() ? withOpenEnd(known) : known;
            writeRows(csv, series.name() + OF + covariate.name(), shown, labels, 0);
        }
        try {
            csv.flush();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void admit(String name, List<String> own) {
        if (!own.equals(header)) {
            throw new InputException(Cells.quote(name) + " has " + points(own) + ", which are not the "
                    + points(header) + " of " + Cells.quote(firstName)
                    + ". Print it by itself, or give all series one step with 'resample'.");
        }
        if (prefixes.contains(name) || !owner(name, written).equals(name)) {
            throw new InputException("The colon in a name would make " + Cells.quote(name)
                    + " and another series read back as a series and its covariate. Print it by itself, or rename it.");
        }
        written.add(name);
        prefixes(name).forEach(prefixes::add);
    }

    private static String points(List<String> header) {
        return Cells.count(header.size() - KEYS.size(), "point") + " from " + header.get(KEYS.size()) + " to "
                + header.get(header.size() - 1);
    }

    /** Fills the gaps of an unfinished curve up to its last observed point. */
    private static Curves filledSoFar(Curves earlier, Curves partial, UnaryOperator<Curves> filled) {
        int size = earlier.size();
        double[][] rows = Arrays.copyOf(earlier.toArray(), size + 1);
        rows[size] = partial.curve(0);
        Curves all = Curves.of(earlier.grid(), earlier.timeline(), rows);
        return withOpenEnd(filled.apply(all)).skip(size);
    }

    /** Empties the last curve after its last observed point. */
    private static Curves withOpenEnd(Curves curves) {
        int last = curves.size() - 1;
        double[] row = curves.curve(last);
        for (int j = row.length - 1; j >= 0 && !curves.isObserved(last, j); j--) {
            row[j] = Double.NaN;
        }
        return curves.withValuesFrom(last, new double[][] {row});
    }

    private static Map<String, Object> fillOf(Series series) {
        Object fill = series.reading().keys().get(DataKeys.FILL.name());
        return fill == null ? Map.of() : Map.of(DataKeys.FILL.name(), fill);
    }

    private static void writeRows(CsvWriter csv, String name, Curves curves, Labels labels, int first) {
        String escaped = Cells.escapeName(name);
        for (int t = 0; t < curves.size(); t++) {
            List<String> cells = new ArrayList<>(List.of(escaped, labels.curve(first + t)));
            for (double value : curves.curve(t)) {
                cells.add(curves.isMissing(t) || Double.isNaN(value) ? "" : Cells.format(value));
            }
            csv.writeRecord(cells);
        }
    }
}
