package org.curvecast.results;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Tells, as series finish, whether each may end among the worst of a {@link CrossSeriesRanking}. That depends on which
 * model leads at the end, so the worst scores so far are kept for every model.
 */
final class WorstSeries {
    private static final int MOST = 50;

    private final Map<List<String>, Queue<Double>> worst = new HashMap<>();

    /** Takes the next series, and returns whether fewer than {@link #MOST} before it did as badly by some model. */
    boolean admit(SeriesScores series) {
        if (series.failure().isPresent()) {
            return false;
        }
        // Ties, and series without a score, keep the order of the data.
        boolean admitted = admit(List.of("first"), 0);
        for (String model : series.failedModels().keySet()) {
            admitted |= admit(List.of("failed", model), 0);
        }
        for (SeriesScores.ModelScore score : series.models()) {
            if (!Double.isNaN(score.relative())) {
                admitted |= admit(List.of("relative", score.model()), score.relative());
            } else if (!Double.isNaN(score.badness())) {
                admitted |= admit(List.of("score", score.model()), score.badness());
            }
        }
        return admitted;
    }

    private boolean admit(List<String> measure, double badness) {
        Queue<Double> kept = worst.computeIfAbsent(measure, unused -> new PriorityQueue<>());
        if (kept.size() == MOST) {
            if (badness <= kept.element()) {
                return false;
            }
            kept.remove();
        }
        return kept.add(badness);
    }
}
