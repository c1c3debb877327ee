package org.curvecast.engine.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.curvecast.api.Options;
import org.curvecast.api.Problem;
import org.curvecast.api.TableSource;
import org.curvecast.data.holiday.HolidayCovariate;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.keys.JoinKeys;
import org.curvecast.data.text.NameLookup;

/**
 * What to run. Where there are problems it holds the parts that were sound, so that the data can be checked too.
 *
 * @param seed the seed of all randomness
 * @param strict whether a warning about the data is fatal
 * @param data where the curves come from; empty if that part has problems
 * @param joins the files that are joined to the data
 * @param transforms the transforms shared by the models that have none of their own
 * @param models the models; empty if the pipeline names none
 * @param defaultModels whether the pipeline leaves the models to the engine
 * @param backtest the values of {@link PipelineKeys#BACKTEST}
 * @param metrics the metrics; none only if the pipeline names none and the default ones are not installed
 * @param forecast the values of {@link PipelineKeys#FORECAST}
 * @param bounds what forecasts and bands must stay within
 * @param summaries the numbers that sum up each curve
 * @param scenarios the forecasts to make with other covariates
 * @param totals the sums of series to forecast too
 * @param places where the keys stand in the descriptor
 * @param problems everything that is wrong, each message starting with its place
 */
public record Plan(
        long seed,
        boolean strict,
        Optional<DataPlan> data,
        List<JoinKeys> joins,
        List<TransformPlan> transforms,
        List<ModelPlan> models,
        boolean defaultModels,
        Options backtest,
        List<MetricPlan> metrics,
        Options forecast,
        ValueBounds bounds,
        List<SummaryPlan> summaries,
        List<ScenarioPlan> scenarios,
        Optional<TotalsPlan> totals,
        KeyLocations places,
        List<Problem> problems) {
    /** Returns this plan with other models. */
    public Plan withModels(List<ModelPlan> others) {
        return with(others, false, bounds, problems);
    }

    /** Returns the plan of a sum of so many series, each of which keeps within the bounds. */
    public Plan forSumOf(int parts) {
        return with(
                models,
                defaultModels,
                new ValueBounds(
                        bounds.min().map(min -> min * parts), bounds.max().map(max -> max * parts), bounds.none()),
                problems);
    }

    /** Returns whether the forecasts of the series are to add up to those of their totals. */
    public boolean reconciles() {
        return totals.filter(TotalsPlan::reconciles).isPresent();
    }

    /** Returns what stands in the way of scoring, if anything. */
    public Optional<Problem> lackOfMetrics() {
        return metrics.isEmpty() && problems.isEmpty()
                ? Optional.of(
                        places.at(
                                "backtest.metrics",
                                "Scores need a metric, and the default ones, rmse and mae, are not installed. Add the plugin curvecast-metrics, or name others."))
                : Optional.empty();
    }

    private Plan with(List<ModelPlan> others, boolean defaults, ValueBounds limits, List<Problem> found) {
        return new Plan(
                seed,
                strict,
                data,
                joins,
                transforms,
                others,
                defaults,
                backtest,
                metrics,
                forecast,
                limits,
                summaries,
                scenarios,
                totals,
                places,
                found);
    }

    /** Returns every covariate that the data keys or a model ask for. */
    public List<String> wantedColumns() {
        return Stream.concat(sharedColumns().stream(), ownColumns().stream()).toList();
    }

    /** Returns the columns that only some models ask for, and that the others do not get. */
    public List<String> ownColumns() {
        Set<String> shared = new HashSet<>();
        sharedColumns().forEach(name -> shared.add(NameLookup.fold(name)));
        return models.stream()
                .flatMap(model ->
                        Stream.concat(model.covariates().orElse(List.of()).stream(), model.namedCovariates().stream()))
                .filter(name -> !HolidayCovariate.is(name, data.orElseThrow().keys()))
                .filter(name -> shared.add(NameLookup.fold(name)))
                .toList();
    }

    /** Returns the keys by which the data is read: its own, with every column that is lagged or that a model asks for. */
    public Options readingKeys() {
        DataPlan source = data.orElseThrow();
        List<String> columns = wantedColumns();
        // Without a list, curves from a program or a source come with all their covariates.
        boolean takesAll = source.keys().find(DataKeys.COVARIATES).isEmpty()
                && (source instanceof DataPlan.FromCurves
                        || (source instanceof DataPlan.FromSource from && !(from.source() instanceof TableSource)));
        if (takesAll || columns.equals(source.keys().find(DataKeys.COVARIATES).orElse(List.of()))) {
            return source.keys();
        }
        Map<String, Object> keys = new LinkedHashMap<>(source.keys().asMap());
        keys.put(DataKeys.COVARIATES.name(), columns);
        return Options.of("data", DataKeys.ALL, keys);
    }

    private List<String> sharedColumns() {
        Options keys = data.orElseThrow().keys();
        List<String> columns = new ArrayList<>(keys.find(DataKeys.COVARIATES).orElse(List.of()));
        // A saved model's plan has no models, and lists just the covariates that its fit took.
        if (defaultModels || !models.isEmpty()) {
            keys.find(DataKeys.LAGGED).orElse(List.of()).stream()
                    .filter(name -> !new NameLookup(columns, "covariate").has(name))
                    .forEach(columns::add);
        }
        return columns;
    }
}
