package org.curvecast.spark;

import static org.apache.spark.sql.functions.col;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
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
import org.curvecast.engine.descriptor.Descriptor;
import org.curvecast.engine.plan.Plan;
import org.curvecast.registry.Host;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/**
 * A descriptor that the driver has checked, with the plugin jars that it can use.
 *
 * @param plan its plan, whose plugins are closed
 * @param versions the version of each plugin that travels
 */
record Job(Descriptor descriptor, Plan plan, List<Path> jars, Map<String, String> versions) {
    static Job check(Descriptor descriptor, List<Path> plugins, Consumer<String> warnings) throws IOException {
        for (Path path : plugins) {
            if (!Files.exists(path)) {
                throw new InputException(
                        path + ": There is no such plugin jar or folder on the driver. Check the path.");
            }
        }
        try (Registry registry = Registry.open(plugins, Host.JPMS)) {
            registry.problems().forEach(warnings);
            if (registry.names(Kind.METRIC).isEmpty()
                    || registry.names(Kind.ESTIMATOR).isEmpty()) {
                throw new InputException("The built-in plugins were not found. Add the distribution's folder 'plugins'"
                        + " to the plugins, as with --plugins.");
            }
            Plan plan = descriptor
                    .withRows("", List.of(), Collections.emptyIterator())
                    .plan(registry);
            if (!plan.problems().isEmpty()) {
                throw new InputException(plan.problems());
            }
            List<Path> jars = PluginJars.needed(registry, plugins, plan);
            Map<String, String> versions = new TreeMap<>();
            for (Kind<?> kind : Kind.ALL) {
                registry.names(kind).stream()
                        .flatMap(name -> registry.provider(kind, name).stream())
                        .filter(plugin -> jars.contains(plugin.jar()))
                        .forEach(plugin ->
                                versions.put(plugin.name(), plugin.version().orElse("")));
            }
            return new Job(descriptor, plan, jars, versions);
        }
    }

    Options keys() {
        return plan.data().orElseThrow().keys();
    }

    /** Returns {@code data.file}: a URI as it is, and anything else as an absolute path of the driver's. */
    String location() {
        Optional<String> name = descriptor.dataFileName().filter(text -> !text.equals("-"));
        return name.filter(DataFiles::isUri)
                .or(() -> name.flatMap(text -> descriptor.dataFile())
                        .map(file -> file.toAbsolutePath().normalize().toString()))
                .orElseThrow(() -> refusal("data.file", "Spark needs a file, folder, pattern or URI under data.file."));
    }

    InputException refusal(String key, String message) {
        return new InputException(List.of(plan.places().at(key, message)));
    }

    /** Returns a refusal of the data, with each problem of a key at that key's place. */
    InputException placed(InputException refused) {
        return new InputException(refused.problems().stream()
                .map(problem -> problem.key().isEmpty()
                        ? problem
                        : plan.places().at("data." + problem.key(), problem.message()))
                .toList());
    }

    /** Brings each series' {@link Pieces} together, in the order of the data, and runs the engine on them. */
    JavaRDD<Outcome> outcomes(Dataset<Row> pieces, boolean backtest) throws IOException {
        SparkSession spark = pieces.sparkSession();
        Shipment plugins = Shipment.of(jars, JavaSparkContext.fromSparkContext(spark.sparkContext()));
        // Given no number, Spark would merge partitions by their bytes, which say little of the work.
        int partitions = Integer.parseInt(spark.conf().get("spark.sql.shuffle.partitions"));
        return pieces.repartition(partitions, col(Pieces.SERIES))
                .sortWithinPartitions(Pieces.SERIES, Pieces.FILE, Pieces.POSITION)
                .toJavaRDD()
                .mapPartitions(new SeriesTask(descriptor.pack(), plugins, backtest));
    }
}
