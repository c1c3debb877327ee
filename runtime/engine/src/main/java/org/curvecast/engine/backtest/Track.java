package org.curvecast.engine.backtest;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.work.Channel;
import org.jspecify.annotations.Nullable;

/** The forecasts of one recipe from rolling origins. Each is made once, and is the same whoever asks for it first. */
public final class Track {
    private final Fitter fitter;
    private final Recipe recipe;
    private final Schedule schedule;
    private final int horizon;
    private final Scale scale;
    private final int firstOrigin;
    private final boolean keepsModels;
    private final Map<Integer, Block> blocks = new ConcurrentHashMap<>();
    private final Map<Integer, Outcome> outcomes = new ConcurrentHashMap<>();
    private final Map<Integer, SoftReference<FittedModel>> models = new ConcurrentHashMap<>();

    /** Makes a track of forecasts on a scale. */
    public Track(Fitter fitter, Recipe recipe, Schedule schedule, int horizon, Scale scale) {
        this(fitter, recipe, schedule, horizon, scale, false);
    }

    Track(Fitter fitter, Recipe recipe, Schedule schedule, int horizon, Scale scale, boolean keepsModels) {
        this.fitter = fitter;
        this.recipe = recipe;
        this.schedule = schedule;
        this.horizon = horizon;
        this.scale = scale;
        this.keepsModels = keepsModels;
        this.firstOrigin = recipe.fewestCurves(fitter.past().timeline());
    }

    /** Returns the forecasts from the origins in {@code [from, to)}, and throws the fault of the first that has none. */
    public List<Issue> issues(int from, int to, Channel channel) {
        AtomicInteger done = new AtomicInteger();
        work(from, to, channel, origin -> {
            outcome(origin).get();
            channel.progress("origin", done.incrementAndGet(), to - from);
        });
        List<Issue> issues = new ArrayList<>();
        for (int origin = from; origin < to; origin++) {
            outcome(origin).warnings().forEach(channel::warn);
            issues.add(outcome(origin).get());
        }
        return issues;
    }

    /** Returns the forecasts from those origins in {@code [from, to)} whose curves the recipe does not refuse. */
    List<Issue> possible(int from, int to, Channel channel) {
        return outcomes(from, to, channel, origin -> {})
                .filter(outcome -> !(outcome.fault() instanceof InputException))
                .map(Outcome::get)
                .toList();
    }

    /** Returns the forecasts from those origins in {@code [from, to)} that have one. */
    public List<Issue> sound(int from, int to, Channel channel) {
        AtomicInteger done = new AtomicInteger();
        return outcomes(
                        from,
                        to,
                        channel,
                        origin -> channel.progress("earlier origin", done.incrementAndGet(), to - from))
                .filter(outcome -> outcome.fault() == null)
                .map(Outcome::get)
                .toList();
    }

    private Stream<Outcome> outcomes(int from, int to, Channel channel, IntConsumer finished) {
        int first = Math.max(from, firstOrigin);
        work(first, to, channel, finished);
        return IntStream.range(first, to).mapToObj(this::outcome);
    }

    /** Returns the model that forecasts from an origin. */
    FittedModel model(int origin, Channel channel) {
        work(origin, origin + 1, channel, done -> {});
        outcome(origin).get();
        if (!schedule.fitsAt(origin)) {
            return Objects.requireNonNull(blocks.get(start(origin))).shared();
        }
        SoftReference<FittedModel> kept = models.remove(origin);
        FittedModel model = kept == null ? null : kept.get();
        if (model != null) {
            return model;
        }
        Block again = new Block(start(origin));
        for (int at = again.start; at < origin; at++) {
            again.attempt(at, channel);
        }
        return again.fitFor(origin, channel).model();
    }

    private Outcome outcome(int origin) {
        return Objects.requireNonNull(outcomes.get(origin));
    }

    private int start(int origin) {
        return Math.min(origin, Math.max(firstOrigin, schedule.start(origin)));
    }

    private void work(int from, int to, Channel channel, IntConsumer finished) {
        Map<Block, List<Integer>> wanted = new LinkedHashMap<>();
        for (int origin = from; origin < to; origin++) {
            if (!outcomes.containsKey(origin)) {
                wanted.computeIfAbsent(blocks.computeIfAbsent(start(origin), Block::new), block -> new ArrayList<>())
                        .add(origin);
            }
        }
        List<Map.Entry<Block, List<Integer>>> tasks = List.copyOf(wanted.entrySet());
        // First the blocks that no other thread is on, so that threads with the same needs share the work.
        for (boolean patient : new boolean[] {false, true}) {
            channel.forEach(
                    tasks.size(),
                    i -> tasks.get(i).getKey().cover(tasks.get(i).getValue(), patient, channel, finished));
        }
    }

    /** What came of one origin: an issue or a fault. */
    private record Outcome(@Nullable Issue issue, @Nullable Throwable fault, Collection<String> warnings) {
        Issue get() {
            if (fault instanceof Error error) {
                throw error;
            }
            if (fault != null) {
                throw fault instanceof RuntimeException known ? known : new IllegalStateException(fault);
            }
            return Objects.requireNonNull(issue);
        }
    }

    /** Origins that share a fit, or a chain of refits. */
    private final class Block {
        private final ReentrantLock lock = new ReentrantLock();
        private final int start;
        private @Nullable Fit last;

        Block(int start) {
            this.start = start;
        }

        void cover(List<Integer> origins, boolean patient, Channel channel, IntConsumer finished) {
            if (patient) {
                lock.lock();
            } else if (!lock.tryLock()) {
                return;
            }
            try {
                for (int origin : origins) {
                    if (!outcomes.containsKey(origin)) {
                        reach(origin, channel);
                        finished.accept(origin);
                    }
                }
            } finally {
                lock.unlock();
            }
        }

        /** Returns the one model of a block whose origins share a fit, once one of them is covered. */
        FittedModel shared() {
            lock.lock();
            try {
                return Objects.requireNonNull(last).model();
            } finally {
                lock.unlock();
            }
        }

        private void reach(int origin, Channel channel) {
            boolean chained = schedule.fitsAt(start);
            for (int at = chained ? start : origin; at <= origin; at++) {
                if (!outcomes.containsKey(at)) {
                    channel.checkCancelled();
                    Outcome outcome = attempt(at, channel);
                    if (keepsModels && chained && last != null) {
                        models.put(at, new SoftReference<>(last.model()));
                    }
                    outcomes.put(at, outcome);
                }
            }
            if (chained && start(origin + 1) != start) {
                last = null;
            }
        }

        private Outcome attempt(int origin, Channel channel) {
            Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
            Channel own = channel.warningTo(warnings::add);
            return PluginCall.orElse(
                    () -> new Outcome(
                            fitFor(origin, own).issue(fitter.past(), origin, horizon, scale, own), null, warnings),
                    fault -> new Outcome(null, fault, warnings));
        }

        private Fit fitFor(int origin, Channel channel) {
            Fit previous = last;
            if (!schedule.fitsAt(start)) {
                if (previous == null) {
                    int end = schedule instanceof Schedule.Every every && start == every.anchor()
                            ? start - every.heldOut()
                            : start;
                    previous = end == start
                            ? fitter.fit(recipe, start, channel)
                            : fitter.fitHoldingOut(recipe, end, start, channel);
                    last = previous;
                }
                return previous;
            }
            // A fit that fails leaves nothing to go on from.
            last = null;
            Fit fit = fitter.refit(previous, recipe, origin, channel);
            last = fit;
            return fit;
        }
    }
}
