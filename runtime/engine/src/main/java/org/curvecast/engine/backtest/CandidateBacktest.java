package org.curvecast.engine.backtest;

import java.lang.ref.SoftReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.Trial;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.ModelSpec;
import org.curvecast.engine.work.RunContext;
import org.jspecify.annotations.Nullable;

/** Keeps one candidate's fits and earlier forecasts, for all the fits of the estimator that combines it with others. */
final class CandidateBacktest {
    /** The fit that forecasts for the combination lacks less than one in so many of the curves. */
    private static final int FRESHNESS = 128;

    /** From so many curves on, an estimator that has no cheap refit is fitted half as often. */
    private static final int MANY = 512;

    private final ModelFitter fitter;
    private final ModelSpec spec;
    private final int depth;
    private final RefitSchedule schedule;
    private final RollingForecasts rolling;
    private final Map<List<Integer>, Optional<Trial>> trials = new ConcurrentHashMap<>();
    private final Map<Integer, LazyModel> members = new ConcurrentHashMap<>();

    /** Takes a spec whose first {@code depth} transforms are those of the estimator that asks, and the points in a curve. */
    CandidateBacktest(ModelFitter fitter, ModelSpec spec, int depth, int points) {
        this.fitter = fitter;
        this.spec = spec;
        this.depth = depth;
        schedule = spec.estimator().isCostly()
                ? new RefitSchedule.Every(64, 0, 0, 1)
                : RefitSchedule.Sparse.forTrials(spec, points);
        rolling = new RollingForecasts(
                fitter,
                spec,
                schedule,
                fitter.past().skipped() + fitter.candidateSteps(),
                new ScoringScale(spec.transforms().subList(0, depth)));
    }

    Predictor fit(int origin, RunContext context) {
        int fewest = spec.fewestCurves(fitter.past().timeline());
        if (origin < fewest) {
            throw new InputException(spec.estimator().name() + " needs " + fewest + " curves, but has " + origin + ".");
        }
        int freshness = spec.refitsCheaply() || origin < MANY ? FRESHNESS : FRESHNESS / 2;
        int start = spec.estimator().isCostly()
                ? origin
                : Math.max(fewest, origin - origin % Math.max(1, Integer.highestOneBit(origin / freshness)));
        return members.computeIfAbsent(start, LazyModel::new).get(context).inside(depth);
    }

    /** Returns the forecasts at a delivered step of the {@code count} curves before an origin. */
    List<Trial> before(int origin, int count, int delivered, RunContext context) {
        int step = fitter.past().skipped() + delivered;
        List<Trial> known = new ArrayList<>();
        for (OriginForecast raw : rolling.possible(origin - count - step + 1, origin - step + 1, context)) {
            trials.computeIfAbsent(List.of(raw.origin(), step), key -> trial(raw, step))
                    .ifPresent(known::add);
        }
        return known;
    }

    private Optional<Trial> trial(OriginForecast raw, int step) {
        Curves actual = raw.through(fitter.past(), step);
        int last = actual.size() - 1;
        return actual.isMissing(last) ? Optional.empty() : Optional.of(Trial.of(raw.forecast(step), actual, last));
    }

    /** The fit at one origin, made once while memory lasts. */
    private final class LazyModel {
        private final int origin;
        private SoftReference<@Nullable FittedModel> kept = new SoftReference<>(null);

        LazyModel(int origin) {
            this.origin = origin;
        }

        synchronized FittedModel get(RunContext context) {
            FittedModel model = kept.get();
            if (model == null) {
                boolean shared =
                        !spec.estimator().isCostly() && (spec.refitsCheaply() || schedule.start(origin) == origin);
                OriginFit earlier = shared ? rolling.sharedFit(origin, context).orElse(null) : null;
                boolean fresh = earlier != null && earlier.layers().outermost().size() == origin;
                model = (earlier != null && fresh ? earlier : fitter.refit(earlier, spec, origin, context)).model();
                kept = new SoftReference<>(model);
            }
            return model;
        }
    }
}
