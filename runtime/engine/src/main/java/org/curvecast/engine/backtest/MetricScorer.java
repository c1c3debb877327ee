package org.curvecast.engine.backtest;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.Band;
import org.curvecast.api.Context;
import org.curvecast.api.Curves;
import org.curvecast.api.Goal;
import org.curvecast.api.Loss;
import org.curvecast.api.LossRequest;
import org.curvecast.api.ScoreRequest;
import org.curvecast.engine.band.BandedCurve;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.plan.MetricPlan;

/**
 * Scores forecasts by one metric, at one level if the metric scores bands.
 *
 * @param plan the metric
 * @param level the level of the band that it scores
 */
public record MetricScorer(MetricPlan plan, Optional<Double> level) {
    /** Returns a scorer for each metric, and for one that scores bands a scorer for each level. */
    public static List<MetricScorer> all(List<MetricPlan> metrics, List<Double> levels) {
        return metrics.stream()
                .flatMap(plan -> plan.metric().scoresBands()
                        ? levels.stream().map(level -> new MetricScorer(plan, Optional.of(level)))
                        : Stream.of(new MetricScorer(plan, Optional.empty())))
                .toList();
    }

    /** Returns the name in the outputs. */
    public String name() {
        return plan.name() + level.map(Band::label).orElse("");
    }

    /** Returns the metric's own summary, with the band that it scores and which scores are best. */
    public String meaning() {
        String band = level.map(percent -> " This is for the " + Band.label(percent) + "% band.")
                .orElse("");
        String best =
                goal().equals(Goal.LOW) ? " Lower is better." : goal().equals(Goal.HIGH) ? " Higher is better." : "";
        return plan.metric().summary() + band + best;
    }

    /** Returns which scores are best. */
    public Goal goal() {
        return level.map(plan.metric()::goal).orElseGet(plan.metric()::goal);
    }

    /** Returns the loss of a forecast, unless nothing of its curve was observed or it lacks what the metric scores. */
    public Optional<Loss> loss(ForecastAndActual comparison) {
        Curves actual = comparison.actual();
        Optional<Band> band = level.flatMap(wanted -> comparison.banded().bands().stream()
                .filter(made -> made.level() == wanted)
                .findFirst());
        if (actual.isMissing(actual.size() - 1) || band.isPresent() != level.isPresent()) {
            return Optional.empty();
        }
        LossRequest plain = LossRequest.of(actual, comparison.banded().values(), comparison.history(), plan.options());
        LossRequest request = band.map(plain::withBand).orElse(plain);
        return withDistribution(request, comparison.banded())
                .map(whole -> PluginCall.on(plan.metric(), () -> plan.metric().loss(whole)));
    }

    /** Returns whether the metric scores quantiles or paths. */
    public boolean needsDistribution() {
        return plan.metric().scoresQuantiles() || plan.metric().scoresPaths();
    }

    private Optional<LossRequest> withDistribution(LossRequest plain, BandedCurve forecast) {
        LossRequest request = plain;
        if (plan.metric().scoresQuantiles()) {
            Map<Double, double[]> quantiles =
                    forecast.quantiles().isEmpty() ? forecast.percentiles() : forecast.quantiles();
            if (quantiles.isEmpty()) {
                return Optional.empty();
            }
            request = request.withQuantiles(quantiles);
        }
        double[][] paths = plan.metric().scoresPaths() ? forecast.paths() : new double[0][];
        return plan.metric().scoresPaths() && paths.length == 0
                ? Optional.empty()
                : Optional.of(request.withPaths(paths));
    }

    /** Combines losses. */
    public double score(List<Optional<Loss>> losses, Context context) {
        ScoreRequest request =
                ScoreRequest.of(losses.stream().flatMap(Optional::stream).toList(), plan.options());
        return PluginCall.on(plan.metric(), () -> plan.metric().score(request.withContext(context)));
    }

    /** Finds the power of the error that the metric counts, from 1 to 2, by doubling an error. */
    public double lossExponent() {
        if (level.isPresent() || needsDistribution()) {
            return 1;
        }
        Curves ramp = Curves.of(IntStream.range(0, 30)
                .mapToObj(t -> new double[] {1000 + t, 1010 + t, 1005 + t})
                .toArray(double[][]::new));
        DoubleUnaryOperator lossAt = error -> loss(new ForecastAndActual(
                        new BandedCurve(ramp.map(value -> value + error).curve(29)), ramp.first(29), ramp))
                .map(Loss::total)
                .orElse(Double.NaN);
        double exponent = PluginCall.orElse(
                () -> Math.log(lossAt.applyAsDouble(2) / lossAt.applyAsDouble(1)) / Math.log(2), fault -> Double.NaN);
        return Double.isNaN(exponent) ? 2 : Math.max(1, Math.min(2, Math.rint(10 * exponent) / 10));
    }
}
