package org.curvecast.spark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.curvecast.engine.Batch;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Listener;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesGroup;
import org.curvecast.engine.SeriesHandler;
import scala.Tuple2;

/** Leads a job whose series belong together. The driver makes the fits across series and the totals, and the executors the rest. */
record RelatedSeriesJob(Map<String, Object> settings, SeriesForecastTask task, Consumer<String> messages) {
    static boolean isNeeded(Map<String, Object> settings) {
        return settings.containsKey("totals") || fitsAcrossSeries(settings);
    }

    private static boolean fitsAcrossSeries(Map<String, Object> settings) {
        return settings.get("models") instanceof List<?> models
                && models.stream()
                        .anyMatch(model -> model instanceof Map<?, ?> keys && "series".equals(keys.get("across")));
    }

    /** Returns the outcomes of all series and their totals. */
    JavaRDD<SeriesOutputRows> outcomes(JavaRDD<SeriesPieces> series) throws IOException {
        JavaSparkContext context = JavaSparkContext.fromSparkContext(series.context());
        List<String> names = namesInOrder(series);
        if (names.isEmpty()) {
            return context.emptyRDD();
        }
        SharedSeries shared = new SharedSeries(names, fitsAcrossSeries(settings) ? sample(series, names) : List.of());
        ExecutorRounds rounds = new ExecutorRounds(series, task, shared);
        Curvecast engine = Curvecast.of(task.plugins().registry()).withListener(listener());
        if (!settings.containsKey("totals")) {
            shared.newGroup(engine, task.pipeline()).lead(task.needsBacktest(), rounds, none -> {});
            return rounds.outcomes();
        }
        List<SeriesOutputRows> totals = new ArrayList<>();
        try (SeriesScratchFile all = new SeriesScratchFile()) {
            for (Iterator<SeriesPieces> each = series.toLocalIterator(); each.hasNext(); ) {
                all.add(each.next());
            }
            engine.group(task.pipeline(), names, name -> all.get(name).in(task.pipeline()))
                    .lead(task.needsBacktest(), rounds, keeping(totals));
        }
        return rounds.outcomes().union(context.parallelize(totals, 1));
    }

    /** Sums depend on the order of their terms, which on one machine is that of the first rows. */
    private static List<String> namesInOrder(JavaRDD<SeriesPieces> series) {
        return series.mapToPair(one -> new Tuple2<>(one.name(), one.start())).collect().stream()
                .sorted(Comparator.<Tuple2<String, long[]>, long[]>comparing(Tuple2::_2, Arrays::compare)
                        .thenComparing(Tuple2::_1))
                .map(Tuple2::_1)
                .toList();
    }

    private List<SeriesPieces> sample(JavaRDD<SeriesPieces> series, List<String> names) {
        long seed = ((Number) Objects.requireNonNull(settings.get("seed"))).longValue();
        Set<String> drawn = Set.copyOf(SeriesGroup.sample(names, seed));
        return series.filter(one -> drawn.contains(one.name())).collect();
    }

    private Listener listener() {
        return new Listener() {
            @Override
            public void note(String message) {
                messages.accept(message);
            }

            @Override
            public void warning(String message) {
                messages.accept("warning: " + message);
            }
        };
    }

    private SeriesHandler keeping(List<SeriesOutputRows> totals) {
        return new SeriesHandler() {
            /** The warnings about all series, which go with the first total that is done. */
            private final List<String> shared = new ArrayList<>();

            @Override
            public void begin(Batch batch) {
                if (batch.provenance().get("warnings") instanceof List<?> warnings) {
                    warnings.forEach(warning -> shared.add(String.valueOf(warning)));
                }
            }

            @Override
            public void done(Results total) {
                totals.add(task.rows(total, shared));
                shared.clear();
            }

            @Override
            public void failed(String total, String reason) {
                totals.add(SeriesOutputRows.failed(total, reason, true));
            }
        };
    }
}
