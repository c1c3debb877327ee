package org.curvecast.spark;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.curvecast.api.Timeline;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHistory;

/**
 * Holds the result rows and the failures of one series until all tables are written. It is no record, and holds only
 * text and numbers, so that Kryo can store it too.
 */
final class SeriesOutputRows implements Serializable {
    private static final long serialVersionUID = 1;

    /** A failure of a series, if the model is empty, or else of one of its models. */
    record Failure(String series, String model, String reason) {}

    private final String series;

    @SuppressWarnings("serial") // The values are texts and numbers.
    private final Object[][][] tables;

    private final String[][] failures;
    private final String[] warnings;
    private final boolean refused;

    /** The last curve's label and the dates of the two curves after the whole ones; empty without dates. */
    private String[] end = {};

    private SeriesOutputRows(
            String series, Object[][][] tables, String[][] failures, List<String> warnings, boolean refused) {
        this.series = series;
        this.tables = tables;
        this.failures = failures;
        this.warnings = warnings.toArray(String[]::new);
        this.refused = refused;
    }

    /** Takes the values of each table that the job asked for, and warnings beyond the series' own. */
    static SeriesOutputRows of(Results results, Object[][][] tables, List<String> more) {
        String[][] failures = results.failures().entrySet().stream()
                .map(failure -> new String[] {failure.getKey(), failure.getValue()})
                .toArray(String[][]::new);

        List<String> warnings = Stream.of(more, results.caveats(), results.warnings())
                .flatMap(List::stream)
                .toList();
        SeriesOutputRows rows = new SeriesOutputRows(
                results.series(), results.models().isEmpty() ? new Object[0][][] : tables, failures, warnings, false);
        SeriesHistory history = results.history();
        int size = history.curves().size();
        Timeline timeline = history.curves().timeline();
        if (timeline.date(size).isPresent()) {
            rows.end = new String[] {
                history.label(history.begun().isPresent() ? size : size - 1),
                timeline.date(size).orElseThrow().toString(),
                timeline.date(size + 1).orElseThrow().toString()
            };
        }
        return rows;
    }

    /** Returns the outcome of a series that gave nothing, and whose input is at fault if it was refused. */
    static SeriesOutputRows failed(String series, String reason, boolean refused) {
        return new SeriesOutputRows(series, new Object[0][][], new String[][] {{"", reason}}, List.of(), refused);
    }

    /** Returns the outcome of a series in a round whose results are of no use. */
    static SeriesOutputRows withoutRows(String series) {
        return new SeriesOutputRows(series, new Object[0][][], new String[0][], List.of(), false);
    }

    String series() {
        return series;
    }

    /** Returns whether any model ran to the end. */
    boolean isDone() {
        return tables.length > 0;
    }

    /** Returns the day on which the first curve to forecast starts, or the earliest day if it has none. */
    LocalDate next() {
        return end.length == 0 ? LocalDate.MIN : LocalDate.parse(end[1]);
    }

    /** Returns whether the first curve to forecast lies two curves or more before a day. */
    boolean isStale(LocalDate latest) {
        return end.length > 0 && LocalDate.parse(end[2]).isBefore(latest);
    }

    String lastCurve() {
        return end[0];
    }

    boolean isRefused() {
        return refused;
    }

    /** Returns the rows of a table, by its place among those that the job asked for. */
    Stream<Row> rows(int table) {
        return isDone() ? Arrays.stream(tables[table]).map(RowFactory::create) : Stream.empty();
    }

    List<Failure> failures() {
        return Arrays.stream(failures)
                .map(failure -> new Failure(series, failure[0], failure[1]))
                .toList();
    }

    /** Returns the caveats and warnings. */
    List<String> warnings() {
        return List.of(warnings);
    }
}
