package org.curvecast.engine.descriptor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.curvecast.api.Amount;
import org.curvecast.api.Estimator;
import org.curvecast.api.Extension;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.SeriesSharing;
import org.curvecast.data.keys.JoinKeys;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.DataPlan;
import org.curvecast.engine.plan.KeyLocations;
import org.curvecast.engine.plan.MetricPlan;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.plan.TimingKeys;
import org.curvecast.engine.plan.TotalsPlan;
import org.curvecast.engine.plan.TransformPlan;
import org.curvecast.engine.plan.ValueBounds;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** Checks a descriptor section by section. It goes on after a problem, and keeps the parts that are sound. */
final class DescriptorPlanner {
    private final Registry registry;
    private final ProblemCollector faults;
    private final TuningGrid tuning;

    DescriptorPlanner(Registry registry, ProblemCollector faults) {
        this.registry = registry;
        this.faults = faults;
        this.tuning = new TuningGrid(faults);
    }

    /** Returns the plan, whose data the given function finds in the top level. */
    Plan plan(
            DescriptorNode root,
            KeyLocations places,
            Function<DescriptorSection, Optional<DataPlan>> dataPlanner,
            Supplier<List<JoinKeys>> joins) {
        DescriptorSection top = new DescriptorSection(root, "", SectionKeys.TOP, faults).refuseStrays();
        long seed = top.options().get(PipelineKeys.SEED);
        Optional<DataPlan> data = dataPlanner.apply(top);
        List<TransformPlan> shared = transforms(top);
        boolean defaultModels = top.find(StructureKeys.MODELS).isEmpty();
        List<ModelPlan> models = models(top, shared);

        DescriptorSection backtest =
                top.section(StructureKeys.BACKTEST, SectionKeys.BACKTEST).refuseStrays();
        backtest.require(
                PipelineKeys.REFIT,
                refit -> !(refit instanceof Amount.Share),
                "backtest: 'refit' must be auto, never or a whole number of origins from 1, not "
                        + backtest.get(PipelineKeys.REFIT.name()).describe() + ".");
        if (backtest.options().get(PipelineKeys.SCHEME).equals(PipelineKeys.LEAVE_ONE_OUT)) {
            for (Option<Integer> key : List.of(PipelineKeys.TEST, PipelineKeys.STEPS)) {
                backtest.require(
                        key,
                        value -> value <= 1,
                        "leave-one-out forecasts the last curve alone, one step ahead. Remove '" + key + "'.");
            }
        }
        Options backtestOptions = backtest.options();
        List<MetricPlan> metrics = metrics(backtest);

        DescriptorSection forecast =
                top.section(StructureKeys.FORECAST, SectionKeys.FORECAST).refuseStrays();
        forecast.require(
                PipelineKeys.LEVELS,
                levels -> levels.stream().allMatch(level -> level >= 1)
                        && Set.copyOf(levels).size() == levels.size(),
                "forecast: 'levels' must be different percentages from 1 to below 100, such as [80, 95], or [] for no bands.");
        forecast.require(
                PipelineKeys.QUANTILES,
                percents -> percents.stream().allMatch(percent -> percent >= 0.01)
                        && Set.copyOf(percents).size() == percents.size()
                        && (percents.isEmpty() || Collections.max(percents) >= 1),
                "forecast: 'quantiles' must be different percentages above 0 and below 100, such as [5, 50, 95].");
        forecast.requireDuration(PipelineKeys.LEAD);
        forecast.require(
                PipelineKeys.AT,
                text -> TimingKeys.time(text, Optional.empty()).isPresent(),
                "'at' must be a date and time such as 2024-05-06 10:00, not "
                        + forecast.get(PipelineKeys.AT.name()).describe() + ".");
        Options forecastOptions = forecast.options();
        for (MetricPlan metric : metrics) {
            if (metric.metric().scoresBands()
                    && forecastOptions.get(PipelineKeys.LEVELS).isEmpty()) {
                forecast.refuse(
                        PipelineKeys.LEVELS.name(),
                        metric.name() + " scores bands, but 'levels' is empty. Give a level, or remove the metric.");
                forecastOptions = forecast.options();
            }
        }
        ValueBounds bounds = bounds(forecast);

        SummaryAndScenarioPlanner extras = new SummaryAndScenarioPlanner(forecast, faults);
        return new Plan(
                seed,
                top.options().get(PipelineKeys.STRICT),
                data,
                joins.get(),
                shared,
                models,
                defaultModels,
                backtestOptions,
                metrics,
                forecastOptions,
                bounds,
                extras.summaries(),
                extras.scenarios(),
                top.find(TotalsPlan.KEY)
                        .map(given -> new TotalsPlan(top.section(TotalsPlan.KEY, SectionKeys.TOTALS)
                                .refuseStrays()
                                .options())),
                places,
                faults.problems());
    }

    private static ValueBounds bounds(DescriptorSection forecast) {
        if (forecast.find(StructureKeys.BOUNDS).orElse(null) instanceof DescriptorNode.Text word) {
            if (!word.text().equalsIgnoreCase(StructureKeys.NONE)) {
                forecast.refuse(
                        StructureKeys.BOUNDS,
                        "'bounds' must be none, or limits such as { min: 0, max: 100 }, not " + word.describe() + ".");
            }
            return ValueBounds.NONE;
        }
        DescriptorSection section =
                forecast.section(StructureKeys.BOUNDS, SectionKeys.BOUNDS).refuseStrays();
        Options given = section.options();
        ValueBounds bounds = new ValueBounds(given.find(PipelineKeys.MIN), given.find(PipelineKeys.MAX), false);
        if (bounds.min().isPresent()
                && bounds.max().isPresent()
                && bounds.min().get() >= bounds.max().get()) {
            section.refuse(PipelineKeys.MAX.name(), "bounds: 'max' must be above 'min'.");
        }
        return bounds;
    }

    private List<TransformPlan> transforms(DescriptorSection owner) {
        return each(
                owner.get(StructureKeys.TRANSFORMS),
                owner.path(StructureKeys.TRANSFORMS),
                SectionKeys.TRANSFORM,
                Kind.TRANSFORM,
                entry -> {
                    boolean covariates = entry.section().options().get(StructureKeys.COVARIATES);
                    return entry.check()
                            .map(options -> new TransformPlan(
                                    entry.extension().orElseThrow(),
                                    options,
                                    covariates,
                                    entry.section().path("")));
                });
    }

    private List<ModelPlan> models(DescriptorSection top, List<TransformPlan> shared) {
        refuseEmpty(top, StructureKeys.MODELS);
        Set<String> taken = new HashSet<>();
        return each(top.get(StructureKeys.MODELS), StructureKeys.MODELS, SectionKeys.MODEL, Kind.ESTIMATOR, entry -> {
            DescriptorSection model = entry.section();
            String name = entry.name(taken);
            Map<String, List<DescriptorNode>> candidates = tuning.candidates(entry);
            List<Options> settings = List.copyOf(tuning.settings(entry, candidates));
            List<TransformPlan> transforms =
                    model.find(StructureKeys.TRANSFORMS).isPresent() ? transforms(model) : shared;
            return entry.extension()
                    .map(estimator -> new ModelPlan(
                            name,
                            estimator,
                            settings,
                            List.copyOf(candidates.keySet()),
                            estimator.isOutsideForecast() ? List.of() : transforms,
                            model.options().find(StructureKeys.OWN_COVARIATES),
                            across(model, estimator),
                            model.path("")));
        });
    }

    private boolean across(DescriptorSection model, Estimator estimator) {
        boolean asked = model.options().get(StructureKeys.ACROSS).equals("series");
        if (asked && estimator.sharing() == SeriesSharing.NONE) {
            List<String> able = registry.names(Kind.ESTIMATOR).stream()
                    .filter(name -> PluginCall.orElse(
                            () -> registry.get(Kind.ESTIMATOR, name).sharing() != SeriesSharing.NONE, broken -> false))
                    .toList();
            model.refuse(
                    StructureKeys.ACROSS.name(),
                    estimator.name() + " cannot be fitted across series. Remove 'across', or take one that can: "
                            + String.join(", ", able) + ".");
        }
        return asked || estimator.sharing() == SeriesSharing.JOINT;
    }

    private List<MetricPlan> metrics(DescriptorSection backtest) {
        refuseEmpty(backtest, StructureKeys.METRICS);
        List<MetricPlan> named = metrics(backtest.get(StructureKeys.METRICS), backtest);
        if (!named.isEmpty()) {
            return named;
        }
        SourceLocation place = backtest.node().place();
        List<DescriptorNode> defaults = PipelineKeys.DEFAULT_METRICS.stream()
                .filter(registry.names(Kind.METRIC)::contains)
                .<DescriptorNode>map(name -> DescriptorNode.Text.unquoted(place, name))
                .toList();
        return metrics(new DescriptorNode.Items(place, defaults), backtest);
    }

    private List<MetricPlan> metrics(DescriptorNode list, DescriptorSection backtest) {
        Set<String> taken = new HashSet<>();
        return each(list, backtest.path(StructureKeys.METRICS), SectionKeys.METRIC, Kind.METRIC, entry -> {
            String name = entry.name(taken);
            return entry.check()
                    .map(options -> new MetricPlan(name, entry.extension().orElseThrow(), options));
        });
    }

    private static void refuseEmpty(DescriptorSection section, String key) {
        if (section.find(key).filter(list -> list.asList().isEmpty()).isPresent()) {
            section.refuse(key, "'" + key + "' is empty. Name at least one, or remove the key for the defaults.");
        }
    }

    /** Plans the entries of a list, and returns those in which nothing was wrong. */
    private <T extends Extension, P> List<P> each(
            DescriptorNode list,
            String path,
            SectionKeys shape,
            Kind<T> kind,
            Function<ExtensionEntry<T>, Optional<P>> planner) {
        List<DescriptorNode> entries = list.asList();
        List<P> plans = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            int mark = faults.mark();
            planner.apply(ExtensionEntry.ofEntry(entries.get(i), path + "." + i, shape, kind, registry, faults))
                    .filter(plan -> faults.noneSince(mark))
                    .ifPresent(plans::add);
        }
        return List.copyOf(plans);
    }
}
