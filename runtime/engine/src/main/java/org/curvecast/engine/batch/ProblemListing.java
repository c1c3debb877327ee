package org.curvecast.engine.batch;

import java.util.ArrayList;
import java.util.List;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;

/** Lists what stands in the way of the series of a batch. */
public final class ProblemListing {
    private ProblemListing() {}

    /** Returns all that would stop a run, or one of several series, before it fits anything. */
    public static List<Problem> of(SeriesBatch batch) {
        batch.requireSound(true);
        List<Problem> problems = new ArrayList<>();
        batch.scheduler()
                .all(
                        (index, log) -> {
                            try {
                                batch.job(index, true, log);
                                return List.<Problem>of();
                            } catch (InputException refused) {
                                String series =
                                        " (in the series '" + batch.series().get(index) + "')";
                                return refused.problems().stream()
                                        .map(problem -> new Problem(problem.key(), problem.message() + series))
                                        .toList();
                            }
                        },
                        problems::addAll);
        return List.copyOf(problems);
    }
}
