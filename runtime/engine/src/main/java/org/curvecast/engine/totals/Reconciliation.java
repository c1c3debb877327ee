package org.curvecast.engine.totals;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.engine.backtest.BaseForecast;
import org.curvecast.engine.band.BandedCurve;
import org.curvecast.engine.band.PathErrors;
import org.curvecast.engine.series.Reconciler;
import org.curvecast.engine.work.WorkerPool;
import org.jspecify.annotations.Nullable;

/**
 * Makes the forecasts of parts and totals add up, in two passes over the series that keep only sums.
 *
 * <p>For MinT, the first pass forecasts every series alone. The second forecasts each part again, moves it, and adds it and
 * its paths into its totals, whose own forecasts those sums then replace. Bottom-up needs only the second. Series are
 * counted as the parts and then the totals, and are collected in that order, so that no sum depends on the threads.
 */
public final class Reconciliation {
    /** The shrinkage is estimated from the pairs of so many series. */
    private static final int SAMPLE = 24;

    /** Names a forecast alike in every series. */
    private record CurveKey(String model, String purpose, long position, int step) implements Serializable {
        static CurveKey of(String model, String purpose, BaseForecast base) {
            return new CurveKey(model, purpose, base.position(), base.step());
        }
    }

    /** What a series adds to the sums: its own forecast and errors in the first pass, and its moved paths in the second. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared for equality.
    private record Term(
            CurveKey key, double[] values, @Nullable AgedErrors errors, double[][] paths) implements Serializable {}

    /** What one series gave in a pass, for a machine other than its own to collect. */
    public static final class Terms implements Serializable {
        private static final long serialVersionUID = 1;

        private final Term[] all;

        private Terms(Collection<Term> all) {
            this.all = all.toArray(Term[]::new);
        }
    }

    /** The outcome of the first pass, which the second needs on every machine. */
    public static final class Solution implements Serializable {
        /** Moves no forecast, as bottom-up does. */
        public static final Solution NONE = new Solution(Map.of());

        private static final long serialVersionUID = 1;

        private final HashMap<CurveKey, MinTrace.Correction> corrections;

        private Solution(Map<CurveKey, MinTrace.Correction> corrections) {
            this.corrections = new HashMap<>(corrections);
        }
    }

    /** The sum of some parts' forecasts of a curve. It has paths only if all of them do. */
    private static final class ForecastSum {
        private final double[] values;
        private double[][] paths;
        private final BitSet parts = new BitSet();

        ForecastSum(int points, int count) {
            values = new double[points];
            paths = new double[count][points];
        }

        void add(int part, double[] forecast, double[][] own) {
            parts.set(part);
            Arrays.setAll(values, j -> values[j] + forecast[j]);
            paths = own.length == paths.length ? paths : new double[0][];
            for (int i = 0; i < paths.length; i++) {
                for (int j = 0; j < values.length; j++) {
                    paths[i][j] += own[i][j];
                }
            }
        }
    }

    private final Hierarchy hierarchy;
    private final Set<Integer> sampled;
    private final Map<CurveKey, MinTrace> systems = new HashMap<>();
    private final List<Map<CurveKey, ForecastSum>> sums = new ArrayList<>();

    /** For each series that has been forecast and not yet collected, its terms. */
    private final Map<Integer, Queue<Term>> pending = new ConcurrentHashMap<>();

    /** Takes each series' place in a seeded draw, by name. */
    public Reconciliation(Hierarchy hierarchy, ToLongFunction<String> rank) {
        this.hierarchy = hierarchy;
        List<String> names = Stream.concat(hierarchy.parts().stream(), hierarchy.totals().stream())
                .toList();
        sampled = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparingLong(series -> rank.applyAsLong(names.get(series))))
                .limit(SAMPLE)
                .collect(Collectors.toSet());
        hierarchy.totals().forEach(total -> sums.add(new ConcurrentHashMap<>()));
    }

    /** Returns what notes a series' own forecasts in the first pass, whose outcome is of no use. */
    public Reconciler firstPass(int series) {
        return (model, purpose, base) -> {
            double[] values = base.curve().values();
            keep(series, new Term(CurveKey.of(model, purpose, base), values, errors(base), new double[0][]));
            // Without a distribution, no paths are drawn for its scores.
            return new BandedCurve(values);
        };
    }

    /** Ends the first pass. */
    public Solution solve(WorkerPool workers) {
        List<CurveKey> keys = List.copyOf(systems.keySet());
        Map<CurveKey, MinTrace.Correction> corrections = new ConcurrentHashMap<>();
        workers.forEach(
                keys.size(),
                i -> corrections.put(
                        keys.get(i),
                        Objects.requireNonNull(systems.get(keys.get(i))).solve()));
        systems.clear();
        return new Solution(corrections);
    }

    /** Returns what gives a series its reconciled forecasts. For a total, every part must have been collected. */
    public Reconciler secondPass(int series, Solution solution) {
        int total = series - hierarchy.parts().size();
        return (model, purpose, base) -> total < 0
                ? moved(series, CurveKey.of(model, purpose, base), base, solution)
                : summed(total, CurveKey.of(model, purpose, base), base);
    }

    /** Takes out what a series has given in this pass. */
    public Terms take(int series) {
        Queue<Term> terms = pending.remove(series);
        return new Terms(terms == null ? List.of() : terms);
    }

    /** Adds the terms of a series to the sums. One thread calls this at a time, in the order of the series. */
    public void collect(int series, Terms terms) {
        for (Term term : terms.all) {
            if (term.errors() != null) {
                systems.computeIfAbsent(term.key(), unused -> new MinTrace(hierarchy))
                        .add(series, term.values(), term.errors(), sampled.contains(series));
            } else {
                hierarchy
                        .above(series)
                        .forEach(total -> sums.get(total)
                                .computeIfAbsent(
                                        term.key(),
                                        unused -> new ForecastSum(term.values().length, term.paths().length))
                                .add(series, term.values(), term.paths()));
            }
        }
    }

    private void keep(int series, Term term) {
        pending.computeIfAbsent(series, key -> new ConcurrentLinkedQueue<>()).add(term);
    }

    private static AgedErrors errors(BaseForecast base) {
        return new AgedErrors(base.errors().apply(AgedErrors.AGES));
    }

    private BandedCurve moved(int part, CurveKey key, BaseForecast base, Solution solution) {
        MinTrace.Correction correction = solution.corrections.get(key);
        BandedCurve curve = correction == null
                ? base.curve()
                : base.mover()
                        .apply(correction.shift(
                                hierarchy.above(part),
                                errors(base),
                                base.curve().values().length));
        keep(part, new Term(key, curve.values(), null, curve.paths()));
        return curve;
    }

    private BandedCurve summed(int total, CurveKey key, BaseForecast base) {
        ForecastSum sum = Optional.ofNullable(sums.get(total).remove(key)).orElseGet(() -> new ForecastSum(0, 0));
        for (int part : hierarchy.members(total)) {
            if (!sum.parts.get(part)) {
                throw new InputException(
                        "It failed on the part '" + hierarchy.parts().get(part) + "', so there is nothing to add up.");
            }
        }
        return PathErrors.banded(base.request(), sum.values, sum.paths);
    }
}
