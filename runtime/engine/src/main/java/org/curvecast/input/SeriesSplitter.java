package org.curvecast.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.curvecast.api.InputException;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.Table;
import org.curvecast.api.TableCursor;
import org.curvecast.data.SeriesRouter;
import org.curvecast.data.format.FileCursor;
import org.curvecast.data.format.FormatRequest;
import org.curvecast.data.format.TableBody;
import org.curvecast.data.format.TableFile;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.FormatKeys;
import org.curvecast.data.text.NameLookup;
import org.curvecast.engine.Listener;
import org.curvecast.engine.Pipeline;
import org.jspecify.annotations.Nullable;

/**
 * Splits rows by series where no process sees them all, as on a cluster. Each row becomes a {@link Piece} for every
 * series that takes part of it. The caller brings the pieces of a series together, and {@link #join} makes its pipeline.
 * Series get the names that they have on one machine.
 */
public final class SeriesSplitter implements Serializable {
    private static final long serialVersionUID = 1;

    /**
     * What one series takes of a row, or of the header.
     */
    public static final class Piece {

        private final String series;
        private final boolean isHeader;
        private final byte[] content;

        Piece(String series, boolean isHeader, byte[] content) {
            this.series = series;
            this.isHeader = isHeader;
            this.content = content;
        }

        /** Returns the name of the series. */
        public String series() {
            return series;
        }

        /** Returns whether it describes the columns, and so must be joined before the rows of its table. */
        public boolean isHeader() {
            return isHeader;
        }

        /** Returns typed cells, in a form that only this version of Curvecast reads. */
        public byte[] content() {
            return content;
        }
    }

    private final LinkedHashMap<String, Object> keys;

    private SeriesSplitter(Options keys) {
        this.keys = new LinkedHashMap<>(keys.asMap());
    }

    /** Returns a splitter for the {@linkplain DataInput#values data keys} of a pipeline. */
    public static SeriesSplitter of(Options keys) {
        return new SeriesSplitter(keys);
    }

    /** Returns the name that each file of a pattern gives to its series, or none if columns name the series. */
    public List<String> names(List<Path> files) {
        if (keys().find(DataKeys.COMBINE).isPresent()
                && keys().find(DataKeys.SERIES).orElse(List.of()).isEmpty()) {
            throw new InputException(
                    DataKeys.COMBINE,
                    "On a cluster, 'combine' cannot add up files, since their rows lose them in the shuffle. Name the column that tells the parts apart in 'series', or run on one machine.");
        }
        return keys().find(DataKeys.SERIES).orElse(List.of()).isEmpty() ? SeriesRouter.fileNames(files) : List.of();
    }

    /**
     * Starts on a table, or on any stretch of its rows.
     *
     * @param name the file's entry in {@link #names}, if it has one
     * @throws InputException if a key names no column
     */
    public PieceCursor split(Table table, Optional<String> name) {
        TableCursor rows = table.open();
        try {
            return new PieceCursor(
                    rows, new SeriesRouter(name, rows.columns(), keysFor(rows.columns())), "", rows::close);
        } catch (RuntimeException refused) {
            rows.close();
            throw refused;
        }
    }

    /**
     * Starts on the bytes of a text file or a workbook, which the cursor closes.
     *
     * @param file what messages call the file
     * @param name the file's entry in {@link #names}, if it has one
     * @param listener gets a note on each thing that is skipped
     * @throws InputException if the file holds no table, or a key names no column
     * @throws IOException if the stream fails
     */
    public PieceCursor split(String file, InputStream bytes, Optional<String> name, Listener listener)
            throws IOException {
        TableFile table = new TableFile(file, bytes);
        try {
            Options given = keys();
            Map<Option<String>, String> guesses = new HashMap<>();
            TableBody body =
                    table.open(new FormatRequest(file, given, guesses::put, note -> listener.note(note.toString())));
            SeriesRouter router = new SeriesRouter(name, body.header(), keysFor(body.header()));
            body.namedBy(router.naming());
            return new PieceCursor(new FileCursor(body), router, guesses.getOrDefault(FormatKeys.SEPARATOR, ""), table);
        } catch (IOException | RuntimeException refused) {
            table.close();
            throw refused;
        }
    }

    /**
     * Returns a pipeline with one series in place of its data.
     *
     * @param contents those of all the series' pieces, table by table: first the headers, and then the rows in order
     * @throws InputException if the tables have different columns
     */
    public static Pipeline join(Pipeline pipeline, String series, List<byte[]> contents) {
        PieceCodec.Header first = PieceCodec.header(contents.get(0));
        List<Integer> order = List.of();
        List<List<?>> rows = new ArrayList<>();
        for (byte[] content : contents) {
            if (PieceCodec.isHeader(content)) {
                order = order(first.columns(), PieceCodec.header(content).columns());
                continue;
            }
            List<@Nullable Object> cells = PieceCodec.cells(content);
            List<@Nullable Object> moved = order.isEmpty() ? cells : new ArrayList<>(cells);
            for (int i = 0; i < order.size(); i++) {
                moved.set(i, cells.get(order.get(i)));
            }
            rows.add(moved);
        }
        Pipeline one = first.value().isEmpty() ? pipeline : pipeline.with("data.value", first.value());
        one = first.separator().isEmpty() ? one : one.with("data.separator", first.separator());
        return one.withSeries(series, Table.of(first.columns(), rows));
    }

    /** Returns where a table has each column of the series' first table, or nothing if in the same place. */
    private static List<Integer> order(List<String> first, List<String> own) {
        if (own.equals(first)) {
            return List.of();
        }
        if (own.size() != first.size() || !Set.copyOf(own).equals(Set.copyOf(first))) {
            throw new InputException(
                    "One file has the columns " + first + " and another " + own + ". Give the files the same columns.");
        }
        return first.stream().map(own::indexOf).toList();
    }

    /** Leaves out the covariates that come from elsewhere than the table, such as a calendar. */
    private Options keysFor(List<String> header) {
        NameLookup columns = new NameLookup(header, "column");
        Map<String, Object> own = new LinkedHashMap<>(keys);
        keys().find(DataKeys.COVARIATES)
                .ifPresent(names -> own.put(
                        DataKeys.COVARIATES.name(),
                        names.stream()
                                .filter(name -> columns.has(name) || columns.has(name.split("=", 2)[0]))
                                .toList()));
        return Options.of("data", DataKeys.ALL, own);
    }

    private Options keys() {
        return Options.of("data", DataKeys.ALL, keys);
    }
}
