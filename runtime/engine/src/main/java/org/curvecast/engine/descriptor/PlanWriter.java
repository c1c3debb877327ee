package org.curvecast.engine.descriptor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Extension;
import org.curvecast.api.Option;
import org.curvecast.api.internal.Passwords;
import org.curvecast.data.keys.JoinKeys;
import org.curvecast.engine.plan.DataPlan;
import org.curvecast.engine.plan.MetricPlan;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.plan.ScenarioPlan;
import org.curvecast.engine.plan.SummaryPlan;
import org.curvecast.engine.plan.TotalsPlan;
import org.curvecast.engine.plan.TransformPlan;
import org.curvecast.engine.plan.ValueBounds;

/** Writes a plan back as a descriptor with every default filled in. Read again, it gives the same plan. */
public final class PlanWriter {
    private PlanWriter() {}

    /** Returns nested maps and lists of text, numbers and flags. The data file's path is absolute, and passwords are hidden. */
    public static Map<String, Object> descriptor(Plan plan) {
        Map<String, Object> top = new LinkedHashMap<>();
        top.put(PipelineKeys.VERSION.name(), PipelineKeys.VERSION.defaultValue().orElseThrow());
        top.put(PipelineKeys.SEED.name(), plan.seed());
        top.put(PipelineKeys.STRICT.name(), plan.strict());
        plan.data().ifPresent(data -> top.put(StructureKeys.DATA, data(data, plan.joins())));
        top.put(StructureKeys.TRANSFORMS, transforms(plan.transforms()));
        if (!plan.models().isEmpty()) {
            top.put(
                    StructureKeys.MODELS,
                    plan.models().stream().map(model -> model(model, plan)).toList());
        }
        Map<String, Object> backtest = new LinkedHashMap<>(plan.backtest().asMap());
        if (!plan.metrics().isEmpty()) {
            backtest.put(
                    StructureKeys.METRICS,
                    plan.metrics().stream().map(PlanWriter::metric).toList());
        }
        top.put(StructureKeys.BACKTEST, backtest);
        Map<String, Object> forecast = new LinkedHashMap<>(plan.forecast().asMap());
        forecast.put(StructureKeys.BOUNDS, bounds(plan.bounds()));
        if (!plan.summaries().isEmpty()) {
            forecast.put(
                    SummaryPlan.KEY,
                    plan.summaries().stream().map(SummaryPlan::asMap).toList());
        }
        if (!plan.scenarios().isEmpty()) {
            Map<String, Object> scenarios = new LinkedHashMap<>();
            plan.scenarios().forEach(scenario -> scenarios.put(scenario.name(), scenario.asMap()));
            forecast.put(ScenarioPlan.KEY, scenarios);
        }
        top.put(StructureKeys.FORECAST, forecast);
        plan.totals().ifPresent(totals -> top.put(TotalsPlan.KEY, totals.keys().asMap()));
        return top;
    }

    private static Object bounds(ValueBounds bounds) {
        Map<String, Object> limits = new LinkedHashMap<>();
        limits.put(PipelineKeys.MIN.name(), bounds.min().<Object>map(min -> min).orElse(Option.AUTO));
        limits.put(PipelineKeys.MAX.name(), bounds.max().<Object>map(max -> max).orElse(Option.AUTO));
        return bounds.none() ? StructureKeys.NONE : limits;
    }

    private static Map<String, Object> data(DataPlan plan, List<JoinKeys> joins) {
        Map<String, Object> data = new LinkedHashMap<>();
        if (plan instanceof DataPlan.FromFile file) {
            boolean piped = file.file().toString().equals(FileNameResolver.STANDARD_INPUT);
            data.put(
                    StructureKeys.FILE,
                    (piped ? file.file() : file.file().toAbsolutePath().normalize()).toString());
        } else if (plan instanceof DataPlan.FromSource source) {
            Map<String, Object> options = new LinkedHashMap<>(source.options().asMap());
            options.replaceAll((name, value) -> value instanceof String text ? Passwords.hide(text) : value);
            data.putAll(entry(source.source(), options));
        }
        data.putAll(plan.keys().asMap());
        if (!joins.isEmpty()) {
            data.put(JoinKeys.JOIN, joins.stream().map(JoinKeys::asMap).toList());
        }
        return data;
    }

    private static List<Map<String, Object>> transforms(List<TransformPlan> plans) {
        return plans.stream().map(PlanWriter::transform).toList();
    }

    private static Map<String, Object> transform(TransformPlan plan) {
        Map<String, Object> transform = entry(plan.transform(), plan.options().asMap());
        transform.put(StructureKeys.COVARIATES.name(), plan.covariates());
        return transform;
    }

    private static Map<String, Object> model(ModelPlan plan, Plan whole) {
        Map<String, Object> fixed = new LinkedHashMap<>(plan.settings().get(0).asMap());
        Map<String, Object> tune = new LinkedHashMap<>();
        for (String option : plan.tuned()) {
            fixed.remove(option);
            tune.put(
                    option,
                    plan.settings().stream()
                            .map(setting -> setting.asMap().get(option))
                            .distinct()
                            .toList());
        }
        Map<String, Object> model = entry(plan.estimator(), fixed);
        model.put(StructureKeys.NAME, plan.name());
        plan.covariates().ifPresent(names -> model.put(StructureKeys.OWN_COVARIATES.name(), names));
        if (plan.across()) {
            model.put(StructureKeys.ACROSS.name(), "series");
        }
        if (!tune.isEmpty()) {
            model.put(StructureKeys.TUNE, tune);
        }
        if (!plan.transforms().equals(whole.transforms())) {
            model.put(StructureKeys.TRANSFORMS, transforms(plan.transforms()));
        }
        return model;
    }

    private static Map<String, Object> metric(MetricPlan plan) {
        Map<String, Object> metric = entry(plan.metric(), plan.options().asMap());
        metric.put(StructureKeys.NAME, plan.name());
        return metric;
    }

    private static Map<String, Object> entry(Extension extension, Map<String, Object> options) {
        Map<String, Object> entry = new LinkedHashMap<>();
        entry.put(StructureKeys.USE, extension.name());
        entry.put(StructureKeys.WITH, options);
        return entry;
    }
}
