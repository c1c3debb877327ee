package org.curvecast.engine.batch;

import java.io.IOException;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.curvecast.engine.backtest.PortableFits;
import org.curvecast.engine.backtest.SeriesPanel;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.series.Reconciler;
import org.curvecast.engine.series.SeriesOutcome;
import org.curvecast.engine.totals.Reconciliation;

/** Does the work of a batch that concerns all its series, and leaves the forecast of each to a cluster. */
public final class ClusterLeader {
    private ClusterLeader() {}

    /**
     * Makes the fits across series, and hands on the forecasts of the totals.
     *
     * @param cluster takes a brief and whether its round is the last, and gives each {@link ClusterMember}'s reply
     */
    public static void lead(
            SeriesBatch batch,
            boolean backtest,
            SeriesBatch.Forecasting forecasting,
            BiFunction<byte[], Boolean, Iterable<byte[]>> cluster,
            SeriesScheduler.Sink<SeriesOutcome> sink)
            throws IOException {
        BatchData data = batch.data();
        PortableFits fits = fit(batch, forecasting);
        BiFunction<ClusterMessages.Pass, Reconciliation.Solution, Iterable<byte[]>> round =
                (pass, solution) -> cluster.apply(
                        ClusterMessages.write(
                                new ClusterMessages.Brief(backtest, data.end().orElse(null), fits, pass, solution)),
                        pass != ClusterMessages.Pass.FIRST);
        if (data.reconciles()) {
            new ReconcilingPasses(batch, forecasting)
                    .runTotals(
                            solution -> round.apply(
                                    solution.isPresent() ? ClusterMessages.Pass.SECOND : ClusterMessages.Pass.FIRST,
                                    solution.orElse(Reconciliation.Solution.NONE)),
                            sink);
            return;
        }
        Iterable<byte[]> unused = round.apply(ClusterMessages.Pass.NONE, Reconciliation.Solution.NONE);
        int[] totals = IntStream.range(data.parts().size(), data.names().size()).toArray();
        batch.scheduler().only(totals, (index, log) -> forecasting.on(index, Reconciler.NONE, log), sink);
    }

    /** Which fits a run needs shows only as it goes, so a few series are forecast here for the sake of their fits. */
    private static PortableFits fit(SeriesBatch batch, SeriesBatch.Forecasting forecasting) {
        SeriesPanel panel = batch.panel();
        for (String name : panel.representatives()) {
            PluginCall.orElse(
                    () -> Optional.of(forecasting.on(
                            batch.series().indexOf(name),
                            Reconciler.NONE,
                            batch.data().quietLog())),
                    failsInItsTurn -> Optional.empty());
        }
        return panel.fits();
    }
}
