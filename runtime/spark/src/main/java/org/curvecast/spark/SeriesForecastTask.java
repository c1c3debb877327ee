package org.curvecast.spark;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.apache.spark.TaskContext;
import org.curvecast.api.InputException;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.results.ResultColumn;
import org.curvecast.results.ResultTable;

/** Runs the engine on one series. */
record SeriesForecastTask(
        Pipeline pipeline,
        BroadcastPlugins plugins,
        Map<ResultTable, List<ResultColumn>> tables,
        TableOutputFormat format)
        implements Serializable {

    SeriesOutputRows run(SeriesPieces series) {
        Curvecast engine = engine();
        return attempt(series, one -> rows(needsBacktest() ? engine.run(one) : engine.forecast(one), List.of()));
    }

    /** The pieces are all fetched by now, so a lost executor is never mistaken for a fault of the series. */
    SeriesOutputRows attempt(SeriesPieces series, Function<Pipeline, SeriesOutputRows> work) {
        try {
            return work.apply(series.in(pipeline));
        } catch (CancellationException | OutOfMemoryError notOfThisSeries) {
            throw notOfThisSeries;
        } catch (InputException refused) {
            return SeriesOutputRows.failed(series.name(), refused.getMessage().replace('\n', ' '), true);
        } catch (Exception | Error fault) {
            return SeriesOutputRows.failed(
                    series.name(), fault.toString().lines().findFirst().orElse(""), false);
        }
    }

    @SuppressWarnings("deprecation") // What replaces cpus() is not in Spark 4.0 to 4.2.
    Curvecast engine() {
        return Curvecast.of(plugins.registry())
                .withThreads(Math.max(1, TaskContext.get().cpus()));
    }

    boolean needsBacktest() {
        return !Set.of(ResultTable.FORECAST, ResultTable.PATHS, ResultTable.SCENARIOS)
                .containsAll(tables.keySet());
    }

    /** Returns the rows of each table, with further warnings. */
    SeriesOutputRows rows(Results results, List<String> warnings) {
        return SeriesOutputRows.of(
                results,
                tables.entrySet().stream()
                        .map(table -> format.values(table.getKey().rows(results), table.getValue()))
                        .toArray(Object[][][]::new),
                warnings);
    }
}
