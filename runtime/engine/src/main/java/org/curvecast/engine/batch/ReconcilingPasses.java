package org.curvecast.engine.batch;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.engine.series.SeriesOutcome;
import org.curvecast.engine.totals.Reconciliation;

/** Takes the parts and totals of a batch through the passes of a {@link Reconciliation}. */
final class ReconcilingPasses {
    private final SeriesBatch batch;
    private final SeriesBatch.Forecasting forecasting;
    private final Reconciliation sums;
    private final int parts;

    ReconcilingPasses(SeriesBatch batch, SeriesBatch.Forecasting forecasting) {
        this.batch = batch;
        this.forecasting = forecasting;
        sums = new Reconciliation(
                batch.data().hierarchy(), name -> PanelSampler.rank(batch.plan().seed(), name));
        parts = batch.data().parts().size();
    }

    /** Hands on the reconciled forecasts of the chosen series. */
    void run(int[] chosen, SeriesScheduler.Sink<SeriesOutcome> sink) throws IOException {
        if (isMinT()) {
            firstPass(0);
        }
        // A total needs all its parts first, even those that a resumed run has written already.
        int[] totals = Arrays.stream(chosen).filter(index -> index >= parts).toArray();
        secondPass(
                chosen,
                totals.length == 0
                        ? List.of(chosen)
                        : List.of(IntStream.range(0, parts).toArray(), totals),
                sink);
    }

    private boolean isMinT() {
        return batch.plan().totals().orElseThrow().isMinT();
    }

    private void firstPass(int first) {
        batch.scheduler()
                .rehearse(
                        "series, before reconciling",
                        first,
                        (index, log) -> forecasting.on(index, sums.firstPass(index), log),
                        sums::collect);
        sums.solve(batch.log().workers());
    }

    private void secondPass(int[] chosen, List<int[]> rounds, SeriesScheduler.Sink<SeriesOutcome> sink)
            throws IOException {
        batch.scheduler()
                .each(
                        chosen,
                        rounds,
                        (index, log) -> forecasting.on(index, sums.secondPass(index), log),
                        sums::collect,
                        sink);
    }
}
