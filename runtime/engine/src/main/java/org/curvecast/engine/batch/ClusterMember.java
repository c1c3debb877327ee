package org.curvecast.engine.batch;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.curvecast.engine.backtest.SeriesPanel;
import org.curvecast.engine.series.Reconciler;
import org.curvecast.engine.series.SeriesOutcome;
import org.curvecast.engine.totals.Hierarchy;
import org.curvecast.engine.totals.Reconciliation;
import org.jspecify.annotations.Nullable;

/** Forecasts single series by a brief of the {@link ClusterLeader}. Threads may share it. */
public final class ClusterMember {
    private final ClusterMessages.Brief brief;
    private final Map<String, Integer> indexes = new HashMap<>();
    private final SeriesPanel panel;
    private final @Nullable Reconciliation sums;

    /** Takes the batch of all series, of which it reads those alone that fits across series are made from. */
    public ClusterMember(SeriesBatch all, byte[] bytes) {
        brief = ClusterMessages.read(bytes, ClusterMessages.Brief.class);
        all.series().forEach(name -> indexes.put(name, indexes.size()));
        all.data().endAt(Optional.ofNullable(brief.end()));
        panel = all.panel().with(brief.fits());
        sums = brief.pass() == ClusterMessages.Pass.NONE
                ? null
                : ReconcilingPasses.reconciliation(Hierarchy.of(all.plan(), all.series()), all.plan());
    }

    public boolean backtests() {
        return brief.backtest();
    }

    /** Forecasts the only series of a batch, and gives the reply to the leader even if that fails. */
    public SeriesOutcome forecast(SeriesBatch one, SeriesBatch.Forecasting forecasting, Consumer<byte[]> reply) {
        Integer index = indexes.get(one.series().get(0));
        if (index == null || one.series().size() > 1) {
            throw new IllegalArgumentException("This is not one series of the group: " + one.series());
        }
        one.share(panel);
        one.data().endAt(Optional.ofNullable(brief.end()));
        if (sums == null) {
            return forecasting.on(0, Reconciler.NONE, one.log());
        }
        try {
            return forecasting.on(
                    0,
                    brief.pass() == ClusterMessages.Pass.FIRST
                            ? sums.firstPass(index)
                            : sums.secondPass(index, brief.solution()),
                    one.log());
        } finally {
            reply.accept(ClusterMessages.write(sums.take(index)));
        }
    }
}
