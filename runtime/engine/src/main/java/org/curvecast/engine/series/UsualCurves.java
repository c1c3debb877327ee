package org.curvecast.engine.series;

import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;

/** Chooses the earlier curves whose median counts as usual for the first curve that is forecast. */
public final class UsualCurves {
    private static final int MOST = 7;
    private static final int FEWEST_OF_SEASON = 3;

    private UsualCurves() {}

    /**
     * Returns the latest known curves of the same weekday or season, or of any if those are too few, oldest first. Their
     * number is odd, so that a median is a value that occurred, as that of a holiday must be.
     */
    public static List<Integer> of(SeriesJob job) {
        Curves curves = job.series().curves();
        int season = job.timeline().season(job.cutoff().target());
        List<Integer> known = IntStream.range(0, job.cutoff().origin())
                .filter(t -> !curves.isMissing(t))
                .boxed()
                .toList();
        List<Integer> alike =
                known.stream().filter(t -> job.timeline().season(t) == season).toList();
        List<Integer> from = alike.size() >= FEWEST_OF_SEASON ? alike : known;
        int count = Math.min(MOST, from.size() % 2 == 1 ? from.size() : Math.max(0, from.size() - 1));
        return from.subList(from.size() - count, from.size());
    }
}
