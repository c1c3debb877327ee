package org.curvecast.engine.batch;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.series.SeriesOutcome;
import org.curvecast.engine.totals.Hierarchy;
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
        sums = reconciliation(batch.data().hierarchy(), batch.plan());
        parts = batch.data().parts().size();
    }

    static Reconciliation reconciliation(Hierarchy hierarchy, Plan plan) {
        return new Reconciliation(hierarchy, name -> PanelSampler.rank(plan.seed(), name));
    }

    /** Hands on the reconciled forecasts of the chosen series. */
    void run(int[] chosen, SeriesScheduler.Sink<SeriesOutcome> sink) throws IOException {
        Reconciliation.Solution solution = isMinT() ? firstPass(0) : Reconciliation.Solution.NONE;
        // A total needs all its parts first, even those that a resumed run has written already.
        int[] totals = Arrays.stream(chosen).filter(index -> index >= parts).toArray();
        secondPass(
                chosen,
                totals.length == 0
                        ? List.of(chosen)
                        : List.of(IntStream.range(0, parts).toArray(), totals),
                solution,
                sink);
    }

    /**
     * Hands on the forecasts of the totals, while the parts are forecast elsewhere.
     *
     * @param elsewhere takes the parts through the first pass, or with a solution the second, and gives their replies in order
     */
    void runTotals(
            Function<Optional<Reconciliation.Solution>, Iterable<byte[]>> elsewhere,
            SeriesScheduler.Sink<SeriesOutcome> sink)
            throws IOException {
        Reconciliation.Solution solution = Reconciliation.Solution.NONE;
        if (isMinT()) {
            collect(elsewhere.apply(Optional.empty()));
            solution = firstPass(parts);
        }
        collect(elsewhere.apply(Optional.of(solution)));
        int[] totals = IntStream.range(parts, batch.series().size()).toArray();
        secondPass(totals, List.of(totals), solution, sink);
    }

    private void collect(Iterable<byte[]> replies) {
        int part = 0;
        for (byte[] reply : replies) {
            if (reply.length > 0) {
                sums.collect(part, ClusterMessages.read(reply, Reconciliation.Terms.class));
            }
            part++;
        }
        if (part != parts) {
            throw new IllegalStateException("The cluster replied for " + part + " series, and there are " + parts);
        }
    }

    private void collect(int series) {
        sums.collect(series, sums.take(series));
    }

    private boolean isMinT() {
        return batch.plan().totals().orElseThrow().isMinT();
    }

    private Reconciliation.Solution firstPass(int first) {
        batch.scheduler()
                .rehearse(
                        "series, before reconciling",
                        first,
                        (index, log) -> forecasting.on(index, sums.firstPass(index), log),
                        this::collect);
        return sums.solve(batch.log().workers());
    }

    private void secondPass(
            int[] chosen,
            List<int[]> rounds,
            Reconciliation.Solution solution,
            SeriesScheduler.Sink<SeriesOutcome> sink)
            throws IOException {
        batch.scheduler()
                .inRounds(
                        chosen,
                        rounds,
                        (index, log) -> forecasting.on(index, sums.secondPass(index, solution), log),
                        this::collect,
                        sink);
    }
}
