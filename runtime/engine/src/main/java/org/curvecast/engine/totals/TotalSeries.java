package org.curvecast.engine.totals;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.curvecast.api.InputException;
import org.curvecast.api.Timeline;
import org.curvecast.data.panel.Series;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.plan.TotalsPlan;
import org.curvecast.engine.work.MessageLog;
import org.curvecast.engine.work.OrderedResults;
import org.jspecify.annotations.Nullable;

/** Holds the totals of some data, which one pass over its series adds up. */
public final class TotalSeries {
    private final Plan plan;
    private final Hierarchy hierarchy;
    private final Map<Integer, SeriesSum> sums = new HashMap<>();
    private final Map<Integer, String> failures = new HashMap<>();
    private @Nullable Series earliest;
    private @Nullable Series lastToStart;
    private long lastEnd = Long.MIN_VALUE;

    private TotalSeries(Plan plan, Hierarchy hierarchy) {
        this.plan = plan;
        this.hierarchy = hierarchy;
    }

    /**
     * Reads every part. One that cannot be read fails in its own turn, and its totals with it.
     *
     * @param absent series that belong to the totals, and that the data lacks
     * @throws InputException if the series cannot be added up
     */
    public static TotalSeries read(
            Plan plan, Hierarchy hierarchy, IntFunction<Series> reader, Collection<String> absent, MessageLog log) {
        TotalSeries all = new TotalSeries(plan, hierarchy);
        OrderedResults.<Optional<Series>>run(
                log.workers(),
                hierarchy.parts().size(),
                part -> PluginCall.orElse(() -> Optional.of(reader.apply(part)), fault -> Optional.empty()),
                (series, part) -> series.ifPresentOrElse(
                        read -> all.add(part, read),
                        () -> all.fail(
                                hierarchy.above(part),
                                "Its part '" + hierarchy.parts().get(part)
                                        + "' could not be read. Mend that, or leave it out with data.where.")));
        absent.forEach(name -> all.fail(
                hierarchy.wouldHold(name),
                "The data lacks its part '" + name + "'. Add that, or fit again without it."));
        if (plan.reconciles() && all.earliest != null && all.lastToStart != null) {
            all.checkEnds(all.earliest, all.lastToStart, log);
        }
        return all;
    }

    private void fail(List<Integer> totals, String reason) {
        totals.forEach(total -> failures.putIfAbsent(total, reason));
    }

    private void add(int part, Series series) {
        if (earliest != null && !form(earliest).equals(form(series))) {
            throw TotalsRules.refusal(
                    plan,
                    TotalsPlan.KEY,
                    "'" + series.name() + "' has other points or another calendar than '" + earliest.name()
                            + "', so they cannot be added up. Set data.curve and data.resample, or leave one out with data.where.");
        }
        SeriesEnd end = SeriesEnd.of(series);
        if (earliest == null || SeriesEnd.ORDER.compare(end, SeriesEnd.of(earliest)) < 0) {
            earliest = series;
        }
        if (lastToStart == null || end.curvesOf(series) < end.curvesOf(lastToStart)) {
            lastToStart = series;
        }
        lastEnd = Math.max(lastEnd, end.position());
        hierarchy
                .above(part)
                .forEach(total -> sums.computeIfAbsent(total, key -> new SeriesSum(series))
                        .add(series));
    }

    private static List<Object> form(Series series) {
        Timeline timeline = series.curves().timeline();
        return List.of(series.curves().grid(), series.labels().point(0), timeline.unit(), timeline.period());
    }

    private void checkEnds(Series first, Series late, MessageLog log) {
        SeriesEnd end = SeriesEnd.of(first);
        String ends = "'" + first.name() + "' ends at "
                + first.labels().curve(first.curves().size() - 1);
        if (end.curvesOf(late) < 1) {
            throw TotalsRules.refusal(
                    plan,
                    TotalsPlan.KEY,
                    ends + ", before '" + late.name()
                            + "' starts, so they have no total. Leave one out with data.where.");
        }
        if (end.position() < lastEnd) {
            log.warnOfData(
                    ends
                            + ", before other series do. All are forecast from there, so that they add up. To forecast from later, leave it out with data.where.");
        }
    }

    /** Returns which series add up to which totals. */
    public Hierarchy hierarchy() {
        return hierarchy;
    }

    /** Returns where all series are cut, if they are. Forecasts can add up only if all start from the earliest end. */
    public Optional<SeriesEnd> end() {
        return Optional.ofNullable(plan.reconciles() ? earliest : null).map(SeriesEnd::of);
    }

    /**
     * Returns a total.
     *
     * @throws InputException if it lacks a part
     */
    public Series total(int total) {
        if (failures.containsKey(total)) {
            throw new InputException(failures.get(total));
        }
        Series sum =
                Objects.requireNonNull(sums.get(total)).total(hierarchy.totals().get(total));
        return end().map(end -> end.cut(sum)).orElse(sum);
    }

    /** Returns how many parts a total has. */
    public int partCount(int total) {
        return hierarchy.members(total).size();
    }
}
