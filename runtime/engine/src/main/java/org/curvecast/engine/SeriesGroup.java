package org.curvecast.engine;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.curvecast.engine.batch.ClusterLeader;
import org.curvecast.engine.batch.ClusterMember;
import org.curvecast.engine.batch.PanelSampler;
import org.curvecast.engine.batch.SeriesBatch;
import org.jspecify.annotations.Nullable;

/**
 * Runs series that belong together on a cluster, with the numbers that they would get from one file. {@link Curvecast#group}
 * makes a group on each machine, and it is thread-safe. One machine {@linkplain #lead leads}: it makes the fits across series
 * and the totals. The others {@linkplain #work work} on one series at a time.
 */
public final class SeriesGroup {
    /** Carries a leader's briefs to the other machines, and their replies back. */
    @FunctionalInterface
    public interface Cluster {
        /**
         * Has {@link SeriesGroup#work} called once for each series.
         *
         * @param brief what to pass to it
         * @param last whether the results of this round are the series' final ones. Those of other rounds are of no use
         * @return the reply for each series, in the order of the group's names, and an empty array where there was none.
         *     If the leader does not read these, the work may be done after {@link SeriesGroup#lead} returns
         */
        Iterable<byte[]> round(byte[] brief, boolean last);
    }

    private final Curvecast engine;
    private final Supplier<SeriesBatch> opener;
    private byte[] latestBrief = {};
    private @Nullable ClusterMember member;

    SeriesGroup(Curvecast engine, Supplier<SeriesBatch> opener) {
        this.engine = engine;
        this.opener = opener;
    }

    /**
     * Returns a few hundred series, drawn by a pipeline's seed, from which fits across series are made. A group asks for no
     * others, unless it leads a pipeline with totals.
     */
    public static List<String> sample(List<String> names, long seed) {
        return PanelSampler.draw(names, seed).stream().map(names::get).toList();
    }

    /**
     * Takes a cluster through one or two rounds, and gives the results of the totals to a handler.
     *
     * @param backtest whether to do what {@link Curvecast#run} does, or what {@link Curvecast#forecast} does
     * @throws org.curvecast.api.InputException if the series cannot be added up
     * @throws IOException if the handler does
     */
    public void lead(boolean backtest, Cluster cluster, SeriesHandler totals) throws IOException {
        try (SeriesBatch batch = opener.get()) {
            if (batch.plan().totals().isPresent()) {
                batch.requireSound(backtest);
            }
            BatchView view = new BatchView(batch);
            totals.begin(view);
            ClusterLeader.lead(
                    batch,
                    backtest,
                    view.checked(engine.task(batch, backtest)),
                    cluster::round,
                    BatchView.sink(totals));
        }
    }

    /**
     * Does a round's work on one series.
     *
     * @param reply takes what the leader needs of it, if anything, and does so even if the series fails
     * @throws org.curvecast.api.InputException as {@link Curvecast#run} does
     */
    public Results work(byte[] brief, Pipeline series, Consumer<byte[]> reply) {
        ClusterMember own = member(brief);
        try (SeriesBatch one = engine.open(series)) {
            return new ResultsView(own.forecast(one, engine.task(one, own.backtests()), reply));
        }
    }

    private synchronized ClusterMember member(byte[] brief) {
        if (member == null || !Arrays.equals(brief, latestBrief)) {
            try (SeriesBatch all = opener.get()) {
                member = new ClusterMember(all, brief);
            }
            latestBrief = brief;
        }
        return member;
    }
}
