package org.curvecast.engine.series;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.curvecast.api.Extension;
import org.curvecast.data.SeriesSet;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.JoinKeys;
import org.curvecast.data.panel.Series;
import org.curvecast.engine.descriptor.PlanWriter;
import org.curvecast.engine.plan.DataPlan;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.work.MessageLog;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** Builds the content of run.json: what was asked for, on what data, with which plugins, and what came of it. */
public final class RunRecord {
    /** The key under which one of several series records their number. */
    public static final String SERIES_COUNT = "series-count";

    private RunRecord() {}

    static Map<String, Object> of(
            SeriesJob job,
            Registry registry,
            List<ModelOutcome> models,
            Map<String, String> failures,
            List<String> caveats,
            MessageLog log) {
        Map<String, Object> record = new LinkedHashMap<>();
        record.put("descriptor", descriptor(job));
        record.put("data", data(job.series()));
        record.put("models", models.stream().map(RunRecord::model).toList());
        record.put("failures", failures);
        record.put("caveats", caveats);
        record.put("warnings", log.warnings());
        record.put("plugins", plugins(job.plan(), registry));
        record.put("java", Runtime.version().toString());
        record.put("timings", timings(models, log.elapsed()));
        return Collections.unmodifiableMap(record);
    }

    /** Returns what is the same for all the series of a plan. */
    public static Map<String, Object> common(Plan plan, SeriesSet set, Registry registry, List<String> warnings) {
        Map<String, Object> data = new LinkedHashMap<>();
        set.reading().checksum().ifPresent(checksum -> data.put("sha256", checksum));
        data.put("summary", set.reading().summary());
        data.put("notes", set.reading().notes());
        Map<String, Object> record = new LinkedHashMap<>();
        record.put("descriptor", PlanWriter.descriptor(plan));
        record.put("data", data);
        record.put("warnings", warnings);
        record.put("plugins", plugins(plan, registry));
        record.put("java", Runtime.version().toString());
        return Collections.unmodifiableMap(record);
    }

    /** Returns the descriptor with the defaults that depend on the data filled in too. */
    private static Map<String, Object> descriptor(SeriesJob job) {
        Map<String, Object> descriptor = new LinkedHashMap<>(PlanWriter.descriptor(job.plan()));
        Map<String, Object> read = new LinkedHashMap<>(job.series().reading().keys());
        if (!job.plan().ownColumns().isEmpty()) {
            // The columns that were read include those of single models.
            read.remove(DataKeys.COVARIATES.name());
            read.remove(JoinKeys.JOIN);
        }
        descriptor.computeIfPresent("data", (key, given) -> merged(given, read));
        descriptor.computeIfPresent(
                "backtest", (key, given) -> merged(given, Map.of(PipelineKeys.TEST.name(), job.test())));
        return descriptor;
    }

    public static Map<Object, Object> merged(Object section, Map<String, ?> more) {
        Map<Object, Object> merged = new LinkedHashMap<>((Map<?, ?>) section);
        merged.putAll(more);
        return merged;
    }

    static Map<String, Object> data(Series series) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("series", series.name());
        series.reading().checksum().ifPresent(checksum -> data.put("sha256", checksum));
        data.put("curves", series.curves().size());
        data.put("points", series.curves().grid().size());
        data.put("summary", series.reading().summary());
        data.put("notes", series.reading().notes());
        return data;
    }

    private static Map<String, Object> model(ModelOutcome result) {
        Map<String, Object> model = new LinkedHashMap<>();
        model.put("name", result.name());
        model.put("chosen", result.chosen());
        result.skill().ifPresent(skill -> model.put("skill", skill));
        result.pValue().ifPresent(value -> model.put("p-value", value));
        model.put("remarks", result.remarks());
        return model;
    }

    private static Map<String, String> plugins(Plan plan, Registry registry) {
        Map<String, String> versions = new TreeMap<>();
        BiConsumer<Kind<?>, Extension> add = (kind, extension) -> registry.provider(kind, extension.name())
                .ifPresent(
                        plugin -> versions.put(plugin.name(), plugin.version().orElse("")));
        for (ModelPlan model : plan.models()) {
            add.accept(Kind.ESTIMATOR, model.estimator());
            model.transforms().forEach(transform -> add.accept(Kind.TRANSFORM, transform.transform()));
        }
        plan.metrics().forEach(metric -> add.accept(Kind.METRIC, metric.metric()));
        if (plan.data().orElseThrow() instanceof DataPlan.FromSource from) {
            add.accept(Kind.SOURCE, from.source());
        }
        return versions;
    }

    private static Map<String, Object> timings(List<ModelOutcome> models, Duration total) {
        Map<String, Object> each = new LinkedHashMap<>();
        models.forEach(model -> each.put(model.name(), model.time().toMillis() / 1000.0));
        Map<String, Object> timings = new LinkedHashMap<>();
        timings.put("seconds", total.toMillis() / 1000.0);
        timings.put("models", each);
        return timings;
    }
}
