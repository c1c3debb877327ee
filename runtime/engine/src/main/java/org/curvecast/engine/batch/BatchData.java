package org.curvecast.engine.batch;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.curvecast.data.SeriesSet;
import org.curvecast.data.keys.DataProfile;
import org.curvecast.data.panel.Series;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.screen.StaleSeries;
import org.curvecast.engine.totals.Hierarchy;
import org.curvecast.engine.totals.SeriesEnd;
import org.curvecast.engine.totals.TotalSeries;
import org.curvecast.engine.work.MessageLog;
import org.jspecify.annotations.Nullable;

/** Gives the series of a batch by their number: first those of the data, and then their totals. Threads may read at once. */
final class BatchData implements AutoCloseable {
    private final Plan plan;
    private final SeriesSet data;
    private final MessageLog log;
    private final StaleSeries ends = new StaleSeries();
    private List<String> names;
    private @Nullable TotalSeries totals;
    private Optional<SeriesEnd> end = Optional.empty();

    BatchData(Plan plan, SeriesSet data, MessageLog log) {
        this.plan = plan;
        this.data = data;
        this.log = log;
        this.names = data.names();
    }

    SeriesSet source() {
        return data;
    }

    List<String> names() {
        return names;
    }

    /** Returns the names without those of the totals. */
    List<String> parts() {
        return data.names();
    }

    boolean isSeveral() {
        return data.isSeveral();
    }

    /** Returns whether there are totals whose forecasts must add up. */
    boolean reconciles() {
        return totals != null && plan.reconciles();
    }

    /** Returns where all series are cut, so that their forecasts add up. */
    Optional<SeriesEnd> end() {
        return end;
    }

    /** Cuts the series where another batch does. */
    void endAt(Optional<SeriesEnd> common) {
        end = common;
    }

    Hierarchy hierarchy() {
        return Objects.requireNonNull(totals).hierarchy();
    }

    /** Adds up the series, if the plan asks for totals. */
    void addTotals() {
        addTotals(this::readQuietly, List.of());
    }

    /** Adds up the series as a reader gives them. Totals that would hold an absent series fail. */
    void addTotals(IntFunction<Series> reader, Collection<String> absent) {
        if (plan.totals().isEmpty()) {
            return;
        }
        Hierarchy hierarchy = Hierarchy.of(plan, data.names());
        if (hierarchy.totals().isEmpty()) {
            log.warnOfData(
                    "It holds one series, so there are no totals. Name the columns that tell series apart in data.series.");
            return;
        }
        totals = TotalSeries.read(plan, hierarchy, reader, absent, log);
        end = totals.end();
        names = Stream.concat(data.names().stream(), hierarchy.totals().stream())
                .toList();
    }

    Series read(int index, MessageLog seriesLog) {
        return read(index, plan, Optional.empty(), seriesLog);
    }

    Series readQuietly(int index) {
        return read(index, quietLog());
    }

    /** Reads one series, by a plan that may differ from the batch's in its data keys. */
    Series read(int index, Plan own, Optional<DataProfile> precedent, MessageLog seriesLog) {
        if (totals != null && index >= data.names().size()) {
            Series total = totals.total(index - data.names().size());
            total.reading().notes().forEach(seriesLog::note);
            return total;
        }
        Series series = DataLoader.read(data, index, own, precedent, seriesLog);
        if (end.isPresent()) {
            return end.get().cut(series);
        }
        ends.add(index, series);
        return series;
    }

    /** Returns a plan as it holds for one series: the bounds of a total are the sums of those of its parts. */
    Plan planOf(int index, Plan own) {
        int total = index - data.names().size();
        return totals == null || total < 0 ? own : own.forSumOf(totals.partCount(total));
    }

    /** Returns a log that no one reads. */
    MessageLog quietLog() {
        return logTo(new BatchProgress.Held());
    }

    MessageLog logTo(BatchProgress.Held held) {
        return new MessageLog(held.sink(), log.workers(), plan.strict());
    }

    /** Warns of those among the series read so far that end well before the others. */
    void warnOfStaleSeries() {
        ends.warning().ifPresent(log::warnOfData);
    }

    @Override
    public void close() {
        data.close();
    }
}
