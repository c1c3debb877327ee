package org.curvecast.engine.descriptor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.curvecast.api.Amount;
import org.curvecast.api.Extension;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.Problem;
import org.curvecast.engine.plan.Bounds;
import org.curvecast.engine.plan.DataPlan;
import org.curvecast.engine.plan.Keys;
import org.curvecast.engine.plan.MetricPlan;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.Places;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.plan.TransformPlan;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** Checks a descriptor section by section. It goes on after a problem, and keeps the parts that are sound. */
final class Planner {
    private final Registry registry;
    private final Faults faults;
    private final Tuning tuning;

    Planner(Registry registry, Faults faults) {
        this.registry = registry;
        this.faults = faults;
        this.tuning = new Tuning(faults);
    }

    /** Returns the plan, whose data the given function finds in the top level. */
    Plan plan(Node root, Function<Section, Optional<DataPlan>> dataPlanner) {
        Section top = new Section(root, "", Shape.TOP, faults).refuseStrays();
        long seed = top.options().get(Keys.SEED);
        Optional<DataPlan> data = dataPlanner.apply(top);
        List<TransformPlan> shared = transforms(top);
        boolean defaultModels = top.find(Words.MODELS).isEmpty();
        List<ModelPlan> models = models(top, shared);

        Section backtest = top.section(Words.BACKTEST, Shape.BACKTEST).refuseStrays();
        backtest.require(
                Keys.REFIT,
                refit -> !(refit instanceof Amount.Share),
                "backtest: 'refit' must be auto, never or a whole number of origins from 1, not "
                        + backtest.get(Keys.REFIT.name()).describe() + ".");
        if (backtest.options().get(Keys.SCHEME).equals(Keys.LEAVE_ONE_OUT)) {
            for (Option<Integer> key : List.of(Keys.TEST, Keys.STEPS)) {
                backtest.require(
                        key,
                        value -> value <= 1,
                        "leave-one-out forecasts the last curve alone, one step ahead. Remove '" + key + "'.");
            }
        }
        Options backtestOptions = backtest.options();
        List<MetricPlan> metrics = metrics(backtest);

        Section forecast = top.section(Words.FORECAST, Shape.FORECAST).refuseStrays();
        forecast.require(
                Keys.LEVELS,
                levels -> levels.stream().allMatch(level -> level >= 1)
                        && Set.copyOf(levels).size() == levels.size(),
                "forecast: 'levels' must be different percentages from 1 to below 100, such as [80, 95], or [] for no bands.");
        Options forecastOptions = forecast.options();
        for (MetricPlan metric : metrics) {
            if (metric.metric().scoresBands()
                    && forecastOptions.get(Keys.LEVELS).isEmpty()) {
                forecast.refuse(
                        Keys.LEVELS.name(),
                        metric.name() + " scores bands, but 'levels' is empty. Give a level, or remove the metric.");
                forecastOptions = forecast.options();
            }
        }
        Bounds bounds = bounds(forecast);

        Places places = (key, message) ->
                new Problem(key, new KeyPath(key).placeIn(root).before(message));
        return new Plan(
                seed,
                data,
                shared,
                models,
                defaultModels,
                backtestOptions,
                metrics,
                forecastOptions,
                bounds,
                places,
                faults.problems());
    }

    private static Bounds bounds(Section forecast) {
        if (forecast.find(Words.BOUNDS).orElse(null) instanceof Node.Text word) {
            if (!word.text().equalsIgnoreCase(Words.NONE)) {
                forecast.refuse(
                        Words.BOUNDS,
                        "'bounds' must be none, or limits such as { min: 0, max: 100 }, not " + word.describe() + ".");
            }
            return Bounds.NONE;
        }
        Section section = forecast.section(Words.BOUNDS, Shape.BOUNDS).refuseStrays();
        Options given = section.options();
        Bounds bounds = new Bounds(given.find(Keys.MIN), given.find(Keys.MAX), false);
        if (bounds.min().isPresent()
                && bounds.max().isPresent()
                && bounds.min().get() >= bounds.max().get()) {
            section.refuse(Keys.MAX.name(), "bounds: 'max' must be above 'min'.");
        }
        return bounds;
    }

    private List<TransformPlan> transforms(Section owner) {
        return each(
                owner.get(Words.TRANSFORMS), owner.path(Words.TRANSFORMS), Shape.TRANSFORM, Kind.TRANSFORM, entry -> {
                    boolean covariates = entry.section().options().get(Words.COVARIATES);
                    return entry.check()
                            .map(options -> new TransformPlan(
                                    entry.extension().orElseThrow(),
                                    options,
                                    covariates,
                                    entry.section().path("")));
                });
    }

    private List<ModelPlan> models(Section top, List<TransformPlan> shared) {
        refuseEmpty(top, Words.MODELS);
        Set<String> taken = new HashSet<>();
        return each(top.get(Words.MODELS), Words.MODELS, Shape.MODEL, Kind.ESTIMATOR, entry -> {
            Section model = entry.section();
            String name = entry.name(taken);
            Map<String, List<Node>> candidates = tuning.candidates(entry);
            List<Options> settings = List.copyOf(tuning.settings(entry, candidates));
            List<TransformPlan> transforms = model.find(Words.TRANSFORMS).isPresent() ? transforms(model) : shared;
            return entry.extension()
                    .map(estimator -> new ModelPlan(
                            name, estimator, settings, List.copyOf(candidates.keySet()), transforms, model.path("")));
        });
    }

    private List<MetricPlan> metrics(Section backtest) {
        refuseEmpty(backtest, Words.METRICS);
        List<MetricPlan> named = metrics(backtest.get(Words.METRICS), backtest);
        if (!named.isEmpty()) {
            return named;
        }
        Place place = backtest.node().place();
        List<Node> defaults = Keys.DEFAULT_METRICS.stream()
                .<Node>map(name -> Node.Text.unquoted(place, name))
                .toList();
        return metrics(new Node.Items(place, defaults), backtest);
    }

    private List<MetricPlan> metrics(Node list, Section backtest) {
        Set<String> taken = new HashSet<>();
        return each(list, backtest.path(Words.METRICS), Shape.METRIC, Kind.METRIC, entry -> {
            String name = entry.name(taken);
            return entry.check()
                    .map(options -> new MetricPlan(name, entry.extension().orElseThrow(), options));
        });
    }

    private static void refuseEmpty(Section section, String key) {
        if (section.find(key).filter(list -> list.asList().isEmpty()).isPresent()) {
            section.refuse(key, "'" + key + "' is empty. Name at least one, or remove the key for the defaults.");
        }
    }

    /** Plans the entries of a list, and returns those in which nothing was wrong. */
    private <T extends Extension, P> List<P> each(
            Node list, String path, Shape shape, Kind<T> kind, Function<Mention<T>, Optional<P>> planner) {
        List<Node> entries = list.asList();
        List<P> plans = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            int mark = faults.mark();
            planner.apply(Mention.ofEntry(entries.get(i), path + "." + i, shape, kind, registry, faults))
                    .filter(plan -> faults.noneSince(mark))
                    .ifPresent(plans::add);
        }
        return List.copyOf(plans);
    }
}
