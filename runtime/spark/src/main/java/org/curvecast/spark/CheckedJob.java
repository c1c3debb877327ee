package org.curvecast.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.input.DataInput;
import org.curvecast.input.SeriesSplitter;
import org.curvecast.registry.Host;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;
import org.curvecast.results.ResultColumn;
import org.curvecast.results.ResultTable;

/**
 * Holds a pipeline that the driver has checked, with the plugin jars that it can use, and runs it on Spark rows.
 *
 * @param settings its descriptor with the defaults filled in
 * @param versions the version of each plugin that travels
 */
record CheckedJob(Pipeline pipeline, Map<String, Object> settings, List<Path> jars, Map<String, String> versions) {
    static CheckedJob check(Pipeline pipeline, List<Path> plugins, Consumer<String> warnings) throws IOException {
        for (Path path : plugins) {
            if (!Files.exists(path)) {
                throw new InputException(
                        path + ": There is no such plugin jar or folder on the driver. Check the path.");
            }
        }
        if (!pipeline.joinedFiles().isEmpty()) {
            throw new InputException(
                    List.of(
                            pipeline.problemAt(
                                    "data.join",
                                    "On Spark, 'join' is not available, since each series' task would have to read the whole joined file. Join the tables in Spark and name the columns under 'covariates', or run on one machine.")));
        }
        try (Registry registry = Registry.open(plugins, Host.JPMS)) {
            registry.problems().forEach(warnings);
            if (registry.names(Kind.METRIC).isEmpty()
                    || registry.names(Kind.ESTIMATOR).isEmpty()) {
                throw new InputException("The built-in plugins were not found. Add the distribution's folder 'plugins'"
                        + " to the plugins, as with --plugins.");
            }
            Map<String, Object> settings = Curvecast.of(registry).settings(pipeline);
            List<Path> jars = PluginJarSelector.needed(registry, plugins, settings);
            Map<String, String> versions = new TreeMap<>();
            for (Kind<?> kind : Kind.ALL) {
                registry.names(kind).stream()
                        .flatMap(name -> registry.provider(kind, name).stream())
                        .filter(plugin -> jars.contains(plugin.jar()))
                        .forEach(plugin ->
                                versions.put(plugin.name(), plugin.version().orElse("")));
            }
            return new CheckedJob(pipeline, settings, jars, versions);
        }
    }

    SeriesSplitter splitter() {
        return SeriesSplitter.of(DataInput.values(settings));
    }

    /** Returns whether a key under {@code data} has a value of its own. */
    boolean isSet(String key) {
        Options values = DataInput.values(settings);
        return DataInput.keys().stream()
                .anyMatch(option ->
                        option.name().equals(key) && values.find(option).isPresent());
    }

    /** Returns {@code data.file}: a URI as it is, and anything else as an absolute path of the driver's. */
    String location() {
        Optional<String> name = pipeline.dataLocation().filter(text -> !text.equals("-"));
        return name.filter(InputFiles::isUri)
                .or(() -> name.flatMap(text -> pipeline.dataFile())
                        .map(file -> file.toAbsolutePath().normalize().toString()))
                .orElseThrow(() -> refusal("data.file", "Spark needs a file, folder, pattern or URI under data.file."));
    }

    InputException refusal(String key, String message) {
        return new InputException(List.of(pipeline.problemAt(key, message)));
    }

    /** Returns a refusal of the data, with each problem of a key at that key's place. */
    InputException placed(InputException refused) {
        return new InputException(refused.problems().stream()
                .map(problem -> problem.key().isEmpty()
                        ? problem
                        : pipeline.problemAt("data." + problem.key(), problem.message()))
                .toList());
    }

    /** Brings each series' {@link ShuffleRows} together, in the order of the data, and runs the engine on them. */
    JavaRDD<SeriesOutputRows> outcomes(
            Dataset<Row> pieces,
            Map<ResultTable, List<ResultColumn>> tables,
            TableOutputFormat format,
            Consumer<String> messages)
            throws IOException {
        SparkSession spark = pieces.sparkSession();
        JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        BroadcastPlugins plugins = BroadcastPlugins.of(jars, context);
        // Given no number, Spark would merge partitions by their bytes, which say little of the work.
        int partitions = Integer.parseInt(spark.conf().get("spark.sql.shuffle.partitions"));
        JavaRDD<SeriesPieces> series = pieces.repartition(partitions, col(ShuffleRows.SERIES))
                .sortWithinPartitions(ShuffleRows.SERIES, ShuffleRows.FILE, ShuffleRows.POSITION)
                .toJavaRDD()
                .mapPartitions(ShuffleRows::bySeries);
        SeriesForecastTask task = new SeriesForecastTask(pipeline, plugins, tables, format);
        return RelatedSeriesJob.isNeeded(settings)
                ? new RelatedSeriesJob(settings, task, messages).outcomes(series)
                : series.map(task::run);
    }
}
