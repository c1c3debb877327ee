package org.curvecast.engine.batch;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.curvecast.api.Curves;
import org.curvecast.data.fill.GapFiller;
import org.curvecast.data.panel.Series;
import org.curvecast.data.panel.SeriesLabels;

/** Shows each series of a batch to a function, with its gaps filled. */
public final class FilledSeries {
    private FilledSeries() {}

    /** Returns what a function makes of the filled curves of each series that can be read, by the series' name. */
    public static <T> Map<String, T> examine(SeriesBatch batch, BiFunction<Curves, SeriesLabels, T> function) {
        batch.requireSoundPlan();
        Map<String, T> found = new LinkedHashMap<>();
        batch.scheduler()
                .all(
                        (index, seriesLog) -> {
                            Series series = batch.data().read(index, seriesLog);
                            Curves filled = new GapFiller(series, batch.plan().readingKeys())
                                    .before(series.curves().size(), 0);
                            return Map.entry(series.name(), function.apply(filled, series.labels()));
                        },
                        one -> found.put(one.getKey(), one.getValue()));
        return Collections.unmodifiableMap(found);
    }
}
