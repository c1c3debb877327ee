package org.curvecast.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesGroup;
import scala.Tuple2;

/** Has the executors work on the series of a group, one round for each brief of the driver. */
final class ExecutorRounds implements SeriesGroup.Cluster {
    /** The driver fetches the replies of so many series at a time. */
    private static final int REPLIES_AT_ONCE = 64;

    private final JavaSparkContext context;
    private final JavaRDD<SeriesPieces> series;
    private final SeriesForecastTask task;
    private final Broadcast<SharedSeries> shared;
    private final int count;
    private JavaRDD<SeriesOutputRows> outcomes;

    ExecutorRounds(JavaRDD<SeriesPieces> series, SeriesForecastTask task, SharedSeries shared) {
        this.context = JavaSparkContext.fromSparkContext(series.context());
        this.series = series;
        this.task = task;
        this.shared = context.broadcast(shared);
        this.count = shared.count();
        this.outcomes = context.emptyRDD();
    }

    /** Returns the outcomes of the last round. */
    JavaRDD<SeriesOutputRows> outcomes() {
        return outcomes;
    }

    @Override
    public Iterable<byte[]> round(byte[] brief, boolean last) {
        JavaPairRDD<SeriesOutputRows, byte[]> worked =
                series.mapToPair(new Work(task, shared, context.broadcast(brief), last)::on);
        outcomes = worked.keys();
        return () -> {
            if (last) {
                worked.persist(StorageLevel.DISK_ONLY());
            }
            return inOrder(worked, shared, count);
        };
    }

    /** Sums depend on the order of their terms. The shuffle also lets all series be worked on before any reply is fetched. */
    private static Iterator<byte[]> inOrder(
            JavaPairRDD<SeriesOutputRows, byte[]> worked, Broadcast<SharedSeries> shared, int count) {
        return worked.mapToPair(
                        one -> new Tuple2<>(shared.value().indexOf(one._1().series()), one._2()))
                .repartitionAndSortWithinPartitions(new ByIndex(count))
                .values()
                .toLocalIterator();
    }

    private record Work(SeriesForecastTask task, Broadcast<SharedSeries> shared, Broadcast<byte[]> brief, boolean last)
            implements Serializable {
        Tuple2<SeriesOutputRows, byte[]> on(SeriesPieces series) {
            SeriesGroup group = shared.value().group(task.engine(), task.pipeline());
            byte[] bytes = brief.value();
            AtomicReference<byte[]> reply = new AtomicReference<>(new byte[0]);
            SeriesOutputRows rows = task.attempt(series, one -> {
                Results results = group.work(bytes, one, reply::set);
                return last ? task.rows(results, List.of()) : SeriesOutputRows.withoutRows(series.name());
            });
            return new Tuple2<>(rows, reply.get());
        }
    }

    private static final class ByIndex extends Partitioner {
        private static final long serialVersionUID = 1;

        private final int count;

        ByIndex(int count) {
            this.count = count;
        }

        @Override
        public int numPartitions() {
            return (count - 1) / REPLIES_AT_ONCE + 1;
        }

        @Override
        public int getPartition(Object index) {
            return (Integer) index / REPLIES_AT_ONCE;
        }
    }
}
