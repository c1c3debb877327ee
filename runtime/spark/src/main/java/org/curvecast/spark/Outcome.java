package org.curvecast.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.curvecast.engine.Results;
import org.curvecast.engine.output.ResultTables;

/**
 * What one series gave, kept until all tables are written. It is no record and holds only text, so that Kryo can store
 * it too.
 */
final class Outcome implements Serializable {
    private static final long serialVersionUID = 1;
    private static final List<ResultTables> TABLES = List.of(ResultTables.values());

    /** A failure of a series, if the model is empty, or else of one of its models. */
    record Failure(String series, String model, String reason) {}

    private final String series;
    private final String[] tables;
    private final String[][] failures;
    private final String[] warnings;
    private final boolean refused;

    private Outcome(String series, String[] tables, String[][] failures, List<String> warnings, boolean refused) {
        this.series = series;
        this.tables = tables;
        this.failures = failures;
        this.warnings = warnings.toArray(String[]::new);
        this.refused = refused;
    }

    static Outcome of(Results results) throws IOException {
        String[][] failures = results.failures().entrySet().stream()
                .map(failure -> new String[] {failure.getKey(), failure.getValue()})
                .toArray(String[][]::new);
        List<String> tables = new ArrayList<>();
        for (ResultTables table : results.models().isEmpty() ? List.<ResultTables>of() : TABLES) {
            StringWriter text = new StringWriter();
            table.rows(results, text);
            tables.add(text.toString());
        }
        List<String> warnings = Stream.concat(results.caveats().stream(), results.warnings().stream())
                .toList();
        return new Outcome(results.series(), tables.toArray(String[]::new), failures, warnings, false);
    }

    /** Returns the outcome of a series that gave nothing, and whose input is at fault if it was refused. */
    static Outcome failed(String series, String reason, boolean refused) {
        return new Outcome(series, new String[0], new String[][] {{"", reason}}, List.of(), refused);
    }

    String series() {
        return series;
    }

    /** Returns whether any model ran to the end. */
    boolean isDone() {
        return tables.length > 0;
    }

    boolean isRefused() {
        return refused;
    }

    /** Returns a table's lines, as they are on one machine. */
    String text(ResultTables table) {
        return isDone() ? tables[TABLES.indexOf(table)] : "";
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
