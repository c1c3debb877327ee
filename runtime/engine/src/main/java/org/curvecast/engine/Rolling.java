package org.curvecast.engine;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.curvecast.api.Metric;
import org.curvecast.api.Options;
import org.curvecast.engine.backtest.ErrorLog;
import org.curvecast.engine.backtest.Fitter;
import org.curvecast.engine.backtest.Issue;
import org.curvecast.engine.backtest.LeaveOneOut;
import org.curvecast.engine.backtest.Past;
import org.curvecast.engine.backtest.Scale;
import org.curvecast.engine.backtest.Schedule;
import org.curvecast.engine.backtest.Scorer;
import org.curvecast.engine.backtest.Track;
import org.curvecast.engine.backtest.Tuner;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.plan.Keys;
import org.curvecast.engine.plan.MetricPlan;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.work.Channel;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** The rolling-origin work of one model, which its backtest and its final forecast share where they can. */
final class Rolling {
    private final Job job;
    private final ModelPlan model;
    private final Registry registry;
    private final Channel channel;
    private final Map<Past, Fitter> fitters = new HashMap<>();
    private final Map<List<Object>, Track> tracks = new HashMap<>();

    Rolling(Job job, ModelPlan model, Registry registry, Channel channel) {
        this.job = job;
        this.model = model;
        this.registry = registry;
        this.channel = channel;
    }

    Fitter fitter(Past past) {
        return fitters.computeIfAbsent(
                past, key -> new Fitter(past, job.validation(), job.plan().seed(), model.name(), registry));
    }

    /** Returns the model's recipe, tuned on the curves before an origin. */
    Recipe recipe(Past past, int origin) {
        List<Recipe> recipes = Job.recipes(model);
        return recipes.size() == 1
                ? recipes.get(0)
                : new Tuner(fitter(past), judge(), job.scale(), channel).choose(recipes, origin);
    }

    /** Tuning makes no bands, so it passes over the metrics that score them. */
    private Scorer judge() {
        return job.scorers().stream()
                .filter(scorer -> scorer.level().isEmpty())
                .findFirst()
                .orElseGet(() -> {
                    Metric metric = registry.get(Kind.METRIC, Keys.DEFAULT_METRICS.get(0));
                    return new Scorer(
                            new MetricPlan(metric.name(), metric, Options.of(metric, Map.of())), Optional.empty());
                });
    }

    /** Returns the values that tuning chose. */
    Map<String, Object> tuned(Recipe recipe) {
        Map<String, Object> values = new LinkedHashMap<>(recipe.options().asMap());
        values.keySet().retainAll(model.tuned());
        return values;
    }

    /** Returns the forecasts from the test origins. */
    List<Issue> test(Recipe recipe) {
        Past past = job.testPast();
        int first = job.firstTestOrigin();
        return job.leavesOneOut()
                ? LeaveOneOut.issues(fitter(past), recipe, first, job.scale(), channel)
                : track(past, recipe, first, job.steps(), job.scale()).issues(first, job.size(), channel);
    }

    /** Returns the forecasts whose errors are known at an origin, from which its bands and updates come. */
    List<Issue> before(Past past, Recipe recipe, int origin, int steps, Scale scale) {
        int from = Math.max(
                ErrorLog.earliest(origin, steps, job.errors()),
                schedule(recipe, origin, steps).earliest());
        return track(past, recipe, origin, steps, scale).sound(from, origin, channel);
    }

    private Track track(Past past, Recipe recipe, int anchor, int steps, Scale scale) {
        Schedule schedule = schedule(recipe, anchor, steps);
        boolean shared = job.test() > 0 && job.testPast().equals(job.finalPast());
        // No error is known of a step further ahead than there are curves.
        int horizon = Math.min(job.size(), shared ? Math.max(job.steps(), job.horizon()) : steps);
        return tracks.computeIfAbsent(
                List.of(past, recipe, schedule, horizon, scale),
                key -> new Track(fitter(past), recipe, schedule, horizon, scale));
    }

    private Schedule schedule(Recipe recipe, int anchor, int steps) {
        int every = job.refitEvery(recipe.estimator());
        if (every == 1) {
            return Schedule.always(recipe);
        }
        // One fit serves many origins here, so it must have at least half of the curves to err like the later ones.
        int earliest = Math.max((anchor + 1) / 2, ErrorLog.earliest(anchor, steps, job.errors()));
        return new Schedule.Every(every, anchor, anchor < job.size() ? job.heldOut() : 0, earliest);
    }
}
