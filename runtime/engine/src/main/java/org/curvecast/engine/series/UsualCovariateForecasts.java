package org.curvecast.engine.series;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.engine.backtest.KnownCurves;
import org.curvecast.engine.model.FittedModel;

/** Finds what each covariate adds to a forecast, by forecasting again from the same fit with it at its usual values. */
public final class UsualCovariateForecasts {
    /**
     * What one covariate adds at each point of step 1.
     *
     * @param index the curve in which it was changed
     * @param values its values there; none for a column of categories
     * @param usual what took their place
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Effect(String name, int index, double[] values, double[] usual, double[] added) {}

    private final SeriesJob job;
    private final KnownCurves past;
    private final FittedModel model;
    private final Function<KnownCurves, List<LabelledCurve>> forecast;

    /** Takes how curves are forecast from a view of the series, without reconciling. Nothing is forecast yet. */
    UsualCovariateForecasts(
            SeriesJob job, KnownCurves past, FittedModel model, Function<KnownCurves, List<LabelledCurve>> forecast) {
        this.job = job;
        this.past = past;
        this.model = model;
        this.forecast = forecast;
    }

    /** Returns the effect of each covariate that the model takes, at the cost of a forecast for each. */
    public List<Effect> compute() {
        List<String> taken = ModelInputs.of(job, model).taken();
        List<Integer> usual = UsualCurves.of(job);
        if (taken.isEmpty() || usual.isEmpty() || model.estimator().isOutsideForecast()) {
            return List.of();
        }
        double[] base = firstStep(past);
        List<Covariate> covariates = past.before(job.cutoff().origin()).covariates().stream()
                .filter(covariate -> taken.contains(covariate.name()))
                .toList();
        return covariates.stream()
                .collect(
                        Collectors.groupingBy(UsualCovariateForecasts::column, LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(column -> effect(column.getKey(), column.getValue(), usual, base))
                .toList();
    }

    /** The indicators of a column of categories are named as in {@code sky=clear}. */
    private static String column(Covariate covariate) {
        int sign = covariate.name().indexOf('=');
        return sign > 0 ? covariate.name().substring(0, sign) : covariate.name();
    }

    private Effect effect(String name, List<Covariate> parts, List<Integer> usual, double[] base) {
        Curves first = parts.get(0).curves();
        int index = Math.min(job.cutoff().target(), first.size() - 1);
        Map<String, Covariate> replaced = new HashMap<>();
        parts.forEach(part -> replaced.put(part.name(), asUsual(part, index, usual)));
        double[] without = firstStep(past.changedBy(curves -> curves.withCovariates(
                curves.covariates().stream()
                        .map(own -> own.curves().size() == first.size() ? replaced.getOrDefault(own.name(), own) : own)
                        .toList(),
                curves.lead())));
        double[] added = new double[base.length];
        Arrays.setAll(added, j -> base[j] - without[j]);
        return parts.get(0).name().equals(name)
                ? new Effect(name, index, first.curve(index), median(first, usual), added)
                : new Effect(name, index, new double[0], new double[0], added);
    }

    /** As in a scenario, the points that have already passed stay as they were. */
    private Covariate asUsual(Covariate covariate, int index, List<Integer> usual) {
        double[][] rows = covariate.curves().skip(index).toArray();
        int passed = index == job.cutoff().origin() ? job.cutoff().known() : 0;
        System.arraycopy(median(covariate.curves(), usual), passed, rows[0], passed, rows[0].length - passed);
        return new Covariate(covariate.name(), covariate.curves().withValuesFrom(index, rows));
    }

    private static double[] median(Curves curves, List<Integer> indices) {
        return IntStream.range(0, curves.grid().size())
                .mapToDouble(j -> indices.stream()
                        .mapToDouble(t -> curves.value(t, j))
                        .sorted()
                        .toArray()[indices.size() / 2])
                .toArray();
    }

    private double[] firstStep(KnownCurves view) {
        return forecast.apply(view).get(0).forecast().values();
    }
}
