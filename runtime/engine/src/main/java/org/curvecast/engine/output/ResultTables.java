package org.curvecast.engine.output;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.curvecast.api.Band;
import org.curvecast.data.Cells;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.Score;

/** Writes the CSV tables of a run. The writer that is handed in should be buffered, and is left open. */
public final class ResultTables {
    private ResultTables() {}

    /** Writes forecast.csv. */
    public static void forecast(Results results, Writer out) throws IOException {
        points(results, ModelResult::forecast, false, out);
    }

    /** Writes backtest.csv. */
    public static void backtest(Results results, Writer out) throws IOException {
        points(results, ModelResult::backtest, true, out);
    }

    /** Writes scores.csv. */
    public static void scores(Results results, Writer out) throws IOException {
        try {
            CsvWriter csv = writer(out).writeRecord("series", "model", "step", "metric", "value");
            for (ModelResult model : results.models()) {
                for (Score score : model.scores()) {
                    csv.writeRecord(
                            Cells.escapeName(results.series()),
                            Cells.escapeName(model.name()),
                            Integer.toString(score.step()),
                            Cells.escapeName(score.metric()),
                            number(score.value()));
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void points(
            Results results, Function<ModelResult, List<ForecastCurve>> curves, boolean withActual, Writer out)
            throws IOException {
        List<String> header = new ArrayList<>(List.of("series", "model", "step", "curve", "index", "time"));
        if (withActual) {
            header.add("actual");
        }
        header.add("forecast");
        for (double level : results.levels()) {
            header.addAll(List.of("lower" + Band.label(level), "upper" + Band.label(level)));
        }
        try {
            CsvWriter csv = writer(out).writeRecord(header);
            for (ModelResult model : results.models()) {
                for (ForecastCurve curve : curves.apply(model)) {
                    rows(
                            Cells.escapeName(results.series()),
                            Cells.escapeName(model.name()),
                            curve,
                            withActual,
                            results.levels().size(),
                            csv);
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static void rows(
            String series, String model, ForecastCurve curve, boolean withActual, int levels, CsvWriter csv) {
        String step = Integer.toString(curve.step());
        String label = Cells.escape(curve.curve());
        List<double[]> columns =
                new ArrayList<>(withActual ? List.of(curve.actual(), curve.values()) : List.of(curve.values()));
        curve.bands().forEach(band -> columns.addAll(List.of(band.lower(), band.upper())));
        for (int point = 0; point < columns.get(0).length; point++) {
            CsvWriter.CsvWriterRecord row = csv.writeRecord()
                    .writeField(series)
                    .writeField(model)
                    .writeField(step)
                    .writeField(label)
                    .writeField(Integer.toString(point))
                    .writeField(Cells.escape(curve.time(point)));
            for (double[] column : columns) {
                row.writeField(number(column[point]));
            }
            for (int absent = 2 * curve.bands().size(); absent < 2 * levels; absent++) {
                row.writeField("");
            }
            row.endRecord();
        }
    }

    /** With no buffer of its own it needs no closing, which would close {@code out}. */
    private static CsvWriter writer(Writer out) {
        return CsvWriter.builder().lineDelimiter(LineDelimiter.LF).bufferSize(0).build(out);
    }

    private static String number(double value) {
        return Double.isNaN(value) ? "" : Cells.format(value);
    }
}
