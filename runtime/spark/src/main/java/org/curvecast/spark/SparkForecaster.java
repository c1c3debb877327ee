package org.curvecast.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.curvecast.engine.Pipeline;
import org.curvecast.results.ResultColumn;
import org.curvecast.results.ResultTable;

/**
 * Forecasts every series of a {@code Dataset}, which takes the place of the pipeline's data file. It is immutable.
 *
 * <p>Each result is lazy, except that fits across series and totals are made at once. It has the columns of the file of its name with {@code reason} after the bands. That is null, except in
 * the one row that stands for a series, or a model of a series, that failed.
 */
public final class SparkForecaster {
    private static final System.Logger LOG = System.getLogger(SparkForecaster.class.getName());

    private final CheckedJob job;

    private SparkForecaster(CheckedJob job) {
        this.job = job;
    }

    /**
     * Checks a pipeline against some plugins.
     *
     * @param plugins jars or folders of jars on the driver, the built-in ones among them
     * @throws InputException with every problem of the pipeline
     */
    public static SparkForecaster of(Pipeline pipeline, List<Path> plugins) {
        try {
            return new SparkForecaster(
                    CheckedJob.check(pipeline, plugins, warning -> LOG.log(System.Logger.Level.WARNING, warning)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the forecasts, without a backtest. */
    public Dataset<Row> forecast(Dataset<Row> data) {
        return table(data, ResultTable.FORECAST);
    }

    /** Returns the backtest's forecasts beside what was observed. */
    public Dataset<Row> backtest(Dataset<Row> data) {
        return table(data, ResultTable.BACKTEST);
    }

    /** Returns the backtest's scores. */
    public Dataset<Row> scores(Dataset<Row> data) {
        return table(data, ResultTable.SCORES);
    }

    /** Returns the paths of {@code forecast.paths}, without a backtest. */
    public Dataset<Row> paths(Dataset<Row> data) {
        return table(data, ResultTable.PATHS);
    }

    /** Returns the {@code forecast.summaries} of the test curves and the future ones. */
    public Dataset<Row> summaries(Dataset<Row> data) {
        return table(data, ResultTable.SUMMARIES);
    }

    /** Returns the forecasts of {@code forecast.scenarios}, without a backtest. */
    public Dataset<Row> scenarios(Dataset<Row> data) {
        return table(data, ResultTable.SCENARIOS);
    }

    private Dataset<Row> table(Dataset<Row> data, ResultTable table) {
        if (!ResultTable.of(job.settings()).contains(table)) {
            throw job.refusal(
                    "forecast",
                    "The pipeline asks for no " + table.baseName() + ". Set forecast." + table.baseName() + ".");
        }
        List<ResultColumn> columns = new ArrayList<>(table.columns(job.settings()));
        // It follows the bands, before the columns that are newer than it is.
        long older = columns.stream()
                .takeWhile(column -> !column.name().matches("issued|q\\d.*"))
                .count();
        columns.add((int) older, new ResultColumn("reason", ResultColumn.Type.TEXT));
        try {
            JavaRDD<SeriesOutputRows> outcomes = job.outcomes(
                    DatasetSplitter.of(data, job),
                    Map.of(table, columns),
                    TableOutputFormat.PARQUET,
                    message -> LOG.log(System.Logger.Level.INFO, message));
            return data.sparkSession()
                    .createDataFrame(
                            outcomes.flatMap(outcome -> rows(outcome, columns)),
                            TableOutputFormat.PARQUET.schema(columns));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Iterator<Row> rows(SeriesOutputRows outcome, List<ResultColumn> columns) {
        return Stream.concat(
                        outcome.rows(0),
                        outcome.failures().stream().map(failure -> TableOutputFormat.PARQUET.row(failure, columns)))
                .iterator();
    }
}
