package org.curvecast.engine.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.curvecast.api.Band;
import org.curvecast.engine.band.BandedCurve;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.plan.SummaryPlan;

/**
 * Holds the distribution of one summary of one curve, which comes from the curve's paths.
 *
 * @param actual what was observed; NaN if a point that counts was not
 * @param value the mean over the paths, or for an index their median
 * @param bands the bands, of one point each
 */
public record SummaryEstimate(
        String name, double actual, double value, List<Band> bands, SortedMap<Double, Double> quantiles) {
    /** The summaries that say a forecast in words. */
    static final List<SummaryPlan> HEADLINE = Stream.of("peak", "peak-time", "total")
            .map(use -> new SummaryPlan(use, use, Optional.empty(), Optional.empty()))
            .toList();

    /** Returns some summaries of a forecast whose points have some headings or are the first of them. */
    static List<SummaryEstimate> of(
            SeriesJob job, List<SummaryPlan> plans, BandedCurve forecast, double[] actual, List<String> headings) {
        double[][] paths = forecast.paths();
        List<Double> percents = job.plan().forecast().get(PipelineKeys.QUANTILES);
        List<SummaryEstimate> all = new ArrayList<>();
        for (SummaryPlan plan : plans) {
            int[] points = Arrays.stream(SummaryWindow.points(plan, headings))
                    .filter(j -> j < forecast.values().length)
                    .toArray();
            double observed = actual.length == 0 ? Double.NaN : compute(plan.use(), actual, points);
            double[] drawn = Arrays.stream(paths)
                    .mapToDouble(path -> compute(plan.use(), path, points))
                    .sorted()
                    .toArray();
            all.add(
                    drawn.length == 0
                            ? new SummaryEstimate(
                                    plan.name(),
                                    observed,
                                    compute(plan.use(), forecast.values(), points),
                                    List.of(),
                                    Collections.emptySortedMap())
                            : of(plan, observed, drawn, job.levels(), percents));
        }
        return List.copyOf(all);
    }

    private static SummaryEstimate of(
            SummaryPlan plan, double actual, double[] sorted, List<Double> levels, List<Double> percents) {
        // Between a peak in the morning and one in the evening, a mean would name a time at which none falls.
        boolean index = plan.use().equals("peak-time");
        DoubleUnaryOperator quantile = percent -> {
            double rank = percent / 100 * (sorted.length - 1);
            int below = (int) rank;
            return index
                    ? sorted[(int) Math.round(rank)]
                    : sorted[below] + (rank - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
        };
        SortedMap<Double, Double> quantiles = new TreeMap<>();
        percents.forEach(percent -> quantiles.put(percent, quantile.applyAsDouble(percent)));
        List<Band> bands = levels.stream()
                .map(level ->
                        Band.pointwise(level, new double[] {quantile.applyAsDouble(50 - level / 2)}, new double[] {
                            quantile.applyAsDouble(50 + level / 2)
                        }))
                .toList();
        double median = quantile.applyAsDouble(50);
        double value = index
                ? median
                : median
                        + Arrays.stream(sorted)
                                .map(each -> each - median)
                                .average()
                                .orElseThrow();
        return new SummaryEstimate(plan.name(), actual, value, bands, Collections.unmodifiableSortedMap(quantiles));
    }

    /** Returns a summary of some points, or NaN if there are none or one is NaN. */
    private static double compute(String use, double[] curve, int[] points) {
        double total = 0;
        int peak = points.length == 0 ? 0 : points[0];
        int low = peak;
        for (int j : points) {
            total += curve[j];
            peak = curve[j] > curve[peak] ? j : peak;
            low = curve[j] < curve[low] ? j : low;
        }
        if (points.length == 0 || Double.isNaN(total)) {
            return Double.NaN;
        }
        return switch (use) {
            case "peak" -> curve[peak];
            case "peak-time" -> peak;
            case "low" -> curve[low];
            case "total" -> total;
            case "mean" -> total / points.length;
            default -> throw new IllegalArgumentException("There is no summary called " + use);
        };
    }
}
