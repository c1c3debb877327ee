package org.curvecast.spark;

import java.io.Serializable;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.SeriesGroup;
import org.jspecify.annotations.Nullable;

/**
 * Holds the names of all series, and the rows of those that fits across series are made from. It is broadcast, so the tasks of
 * an executor share one group.
 */
final class SharedSeries implements Serializable {
    private static final long serialVersionUID = 1;

    private final String[] names;
    private final HashMap<String, Integer> indexes = new HashMap<>();
    private final SeriesPieces[] sample;
    private transient @Nullable SeriesGroup group;

    SharedSeries(List<String> names, List<SeriesPieces> sample) {
        this.names = names.toArray(String[]::new);
        this.sample = sample.toArray(SeriesPieces[]::new);
        names.forEach(name -> indexes.put(name, indexes.size()));
    }

    int count() {
        return names.length;
    }

    int indexOf(String name) {
        return Objects.requireNonNull(indexes.get(name));
    }

    /** Returns the group of the sample. */
    synchronized SeriesGroup group(Curvecast engine, Pipeline pipeline) {
        if (group == null) {
            group = newGroup(engine, pipeline);
        }
        return group;
    }

    SeriesGroup newGroup(Curvecast engine, Pipeline pipeline) {
        Map<String, SeriesPieces> byName =
                Arrays.stream(sample).collect(Collectors.toMap(SeriesPieces::name, one -> one));
        return engine.group(
                pipeline,
                List.of(names),
                name -> Objects.requireNonNull(byName.get(name)).in(pipeline));
    }
}
