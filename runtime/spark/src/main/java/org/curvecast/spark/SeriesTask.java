package org.curvecast.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Row;
import org.curvecast.api.InputException;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.descriptor.Descriptor;
import org.curvecast.engine.descriptor.Pipelines;
import org.curvecast.engine.model.PluginCall;
import org.jspecify.annotations.Nullable;

/** Runs the engine on each series of a sorted partition, and holds one series at a time. */
record SeriesTask(Descriptor.Packed descriptor, Shipment plugins, boolean backtest)
        implements FlatMapFunction<Iterator<Row>, Outcome> {
    @Override
    public Iterator<Outcome> call(Iterator<Row> pieces) {
        Groups groups = new Groups(pieces);
        return Stream.iterate(groups.next(), group -> !group.isEmpty(), group -> groups.next())
                .map(this::run)
                .iterator();
    }

    /** The pieces are all fetched by now, so a lost executor is never mistaken for a fault of the series. */
    private Outcome run(List<Row> pieces) {
        String series = Pieces.series(pieces.get(0));
        Curvecast engine = Curvecast.of(plugins.registry())
                .withThreads(Math.max(1, TaskContext.get().cpuAmount().intValue()));
        return PluginCall.orElse(
                () -> {
                    Pipeline pipeline = Pipelines.of(Pieces.assemble(pieces, descriptor.unpack()));
                    try {
                        return Outcome.of(backtest ? engine.run(pipeline) : engine.forecast(pipeline));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                fault -> Outcome.failed(series, PluginCall.reason(fault), fault instanceof InputException));
    }

    private static final class Groups {
        private final Iterator<Row> pieces;
        private @Nullable Row ahead;

        Groups(Iterator<Row> pieces) {
            this.pieces = pieces;
            ahead = pieces.hasNext() ? pieces.next() : null;
        }

        /** Returns the pieces of the next series, or none at the end. */
        List<Row> next() {
            List<Row> group = new ArrayList<>();
            while (ahead != null
                    && (group.isEmpty() || Objects.equals(Pieces.series(ahead), Pieces.series(group.get(0))))) {
                group.add(ahead);
                ahead = pieces.hasNext() ? pieces.next() : null;
            }
            return group;
        }
    }
}
