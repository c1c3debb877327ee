package org.curvecast.plugins.boost;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.curvecast.api.Curves;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.HolidayWeights;
import org.curvecast.numerics.Vectors;

/**
 * Builds the features of each point of one curve, from what is known at one origin. Values are measured from the level
 * of the last curve in units of the recent spread, so that trees, which cannot extrapolate, follow a trend or a shift.
 */
final class BoostFeatures {
    /** The features before this index have no linear effect. */
    static final int CALENDAR = 6;

    private static final int OWN = 35;
    private static final int PER_COVARIATE = 12;
    private static final int RECENT = 7;
    private static final int SEASONS = 4;

    /** Values further from the level than so many spreads count as that far, so one wild reading moves a forecast little. */
    private static final double FURTHEST = 12;

    /** The curves of one variable by their index. Before the first, the first stands in. */
    private static final class Variable {
        private final IntFunction<double[]> source;
        private final Map<Integer, double[]> curves = new HashMap<>();
        private final Map<Integer, Double> means = new HashMap<>();

        Variable(IntFunction<double[]> source) {
            this.source = source;
        }

        double[] curve(int index) {
            return curves.computeIfAbsent(Math.max(0, index), source::apply);
        }

        double mean(int index) {
            return means.computeIfAbsent(index, t -> average(curve(t), curve(t).length));
        }

        /** Returns the mean curve of so many, a stride apart and ending at one. */
        double[] meanCurve(int last, int count, int stride) {
            int used = Math.max(1, Math.min(count, last / stride + 1));
            double[] mean = new double[curve(last).length];
            for (int i = 0; i < used; i++) {
                double[] curve = curve(last - i * stride);
                for (int j = 0; j < mean.length; j++) {
                    mean[j] += curve[j] / used;
                }
            }
            return mean;
        }
    }

    private final BoostLayout layout;
    private final Timeline timeline;
    private final Variable values;
    private final List<Variable> covariates;
    private final int origin;
    private final double level;
    private final double scale;
    private final double[] recent;
    private final double lowest;
    private final double[] last;

    private BoostFeatures(
            BoostLayout layout, Timeline timeline, Variable values, List<Variable> covariates, int origin) {
        this.layout = layout;
        this.timeline = timeline;
        this.values = values;
        this.covariates = covariates;
        this.origin = origin;
        level = values.mean(origin - 1);
        recent = values.meanCurve(origin - 1, RECENT, 1);
        lowest = Arrays.stream(recent).min().orElseThrow();
        last = values.curve(origin - 1);
        scale = layout.pooled() ? usualChange() : usualSpread();
    }

    /** Returns the mean of the middle half of the recent spreads, plus half of the usual one, as calm days promise none. */
    private double usualSpread() {
        double[] spreads = new double[Math.min(origin, 2 * RECENT)];
        for (int i = 0; i < spreads.length; i++) {
            double centre = values.mean(origin - 2 - i);
            for (double value : values.curve(origin - 1 - i)) {
                spreads[i] += Math.abs(value - centre) / layout.points();
            }
        }
        Arrays.sort(spreads);
        return Arrays.stream(spreads, spreads.length / 4, spreads.length - spreads.length / 4)
                        .average()
                        .orElseThrow()
                + 0.5 * layout.spread();
    }

    /** Returns the mean change from one curve to the next, by which a calm series and a wild one count alike. */
    private double usualChange() {
        int changes = Math.min(origin - 1, 2 * RECENT);
        double sum = 0;
        for (int t = origin - changes; t < origin; t++) {
            double[] later = values.curve(t);
            double[] earlier = values.curve(t - 1);
            for (int j = 0; j < later.length; j++) {
                sum += Math.abs(later[j] - earlier[j]);
            }
        }
        return changes == 0 ? 0.2 * layout.spread() : sum / changes / layout.points() + 0.005 * layout.spread();
    }

    /** Returns the features at each origin of a series, whose values may go on beyond its curves. */
    static IntFunction<BoostFeatures> of(BoostLayout layout, Curves curves, IntFunction<double[]> values) {
        Variable own = new Variable(values);
        List<Variable> covariates = layout.covariates().stream()
                .map(input -> {
                    Curves known = BoostPredictor.covariate(curves, input.name());
                    return new Variable(t -> {
                        int latest = Math.min(t, known.size() - 1);
                        return Vectors.times(
                                nearest(known.curve(latest), layout.points()),
                                HolidayWeights.at(input.weights(), curves.timeline(), latest));
                    });
                })
                .toList();
        return origin -> new BoostFeatures(layout, curves.timeline(), own, covariates, origin);
    }

    /** Takes a covariate's curve to the grid of the values, by its nearest points. */
    private static double[] nearest(double[] curve, int points) {
        double[] moved = new double[points];
        Arrays.setAll(moved, j -> curve[(int) ((j + 0.5) * curve.length / points)]);
        return moved;
    }

    static int width(BoostLayout layout) {
        return OWN + PER_COVARIATE * layout.covariates().size();
    }

    private static double average(double[] curve, int count) {
        double sum = 0;
        for (int j = 0; j < count; j++) {
            sum += curve[j];
        }
        return sum / count;
    }

    /** Returns how much an error of this origin counts, given the power of the metric. */
    double weight(double exponent) {
        // Errors count in the data's units, but in full that would leave the fit to a few wild weeks.
        return layout.pooled() ? 1 : Math.pow(scale / layout.spread(), exponent / 2);
    }

    /** Returns a value as the trees see it. */
    private double scaled(double value) {
        return (value - level) / scale;
    }

    /** Returns a point's value as the trees see it. Across series it is measured from that point of the last curve. */
    double scaled(int point, double value) {
        return (value - (layout.pooled() ? last[point] : level)) / scale;
    }

    double unscaled(int point, double value) {
        return (layout.pooled() ? last[point] : level) + scale * value;
    }

    /**
     * Returns the features of some points of the curve at a step.
     *
     * @param begun the known points of the curve at step 1, and NaN for the others
     */
    float[][] rows(int step, int[] points, double[] begun) {
        int target = origin + step - 1;
        int period = layout.period();
        int same = target - period * ((step + period - 1) / period);
        int seasonal = same < 0 ? origin - 1 : same;
        // The curve of the last one's season that came before it, for which in a short history the last stands in.
        int paired = seasonal - step < 0 ? origin - 1 : seasonal - step;
        int end = layout.points() - 1;
        double[] before = values.curve(origin - 2);
        double[] third = values.curve(origin - 3);
        double[] season = values.curve(seasonal);
        double[] seasonBefore = values.curve(paired);
        double[] seasons = values.meanCurve(seasonal, SEASONS, period);
        double[] seasonsBefore = values.meanCurve(paired, SEASONS, period);
        double[] changes = new double[layout.points()];
        int known = changesSoFar(begun, changes);
        double meanChange = known == 0 ? 0 : average(changes, known);
        double turn = layout.yearly()
                ? 2 * Math.PI * timeline.date(target).orElseThrow().getDayOfYear() / 365.25
                : 0;
        double[] shared = {
            scaled(last[end]),
            (last[end] - before[end]) / scale,
            (last[end] - last[Math.max(0, end - 1)]) / scale,
            scaled(Arrays.stream(last).min().orElseThrow()),
            scaled(Arrays.stream(last).max().orElseThrow()),
            scaled(values.mean(origin - 2)),
            scaled(average(recent, recent.length)),
            scaled(values.mean(seasonal)),
            scaled(average(seasons, seasons.length)),
            (values.mean(seasonal) - values.mean(paired)) / scale
        };
        int span = Math.max(1, Math.min(origin - 1, period - 1));
        double drift = (level - values.mean(origin - 1 - span)) / span;
        double steadiness = Math.min(1, Math.abs(drift) / scale);
        double steadyEnd = last[end] - seasonsBefore[end];
        float[][] rows = new float[points.length][width(layout)];
        for (int i = 0; i < points.length; i++) {
            int j = points[i];
            // A point that is known already is forecast without its neighbours, or the engine would correct twice.
            boolean informed = known > 0 && (step > 1 || j >= known);
            double nearness = step > 1 ? 0 : Math.exp(-8.0 * (informed ? j - known : j) / layout.points());
            double[] own = {
                layout.pooled() ? (last[j] - level) / layout.spread() : scaled(last[j]),
                scaled(j, before[j]),
                scaled(j, third[j]),
                scaled(j, season[j]),
                scaled(j, seasons[j]),
                scaled(j, recent[j]),
                scaled(j, (last[Math.max(0, j - 1)] + last[Math.min(end, j + 1)]) / 2),
                (last[j] - recent[j]) / scale,
                (last[j] - seasonBefore[j]) / scale,
                (season[j] - seasonBefore[j]) / scale,
                (seasons[j] - seasonsBefore[j]) / scale,
                informed ? 0 : nearness * steadyEnd / scale,
                informed ? 0 : nearness * (last[end] - before[end]) / scale,
                informed ? meanChange / scale : 0,
                informed ? changes[known - 1] / scale : 0,
                informed ? (step > 1 ? changes[j] : nearness * changes[known - 1]) / scale : 0,
                Math.log(scale / layout.spread()),
                layout.pooled() ? step * steadiness * drift / scale : 0,
                layout.pooled() ? steadiness : 0
            };
            float[] row = rows[i];
            row[0] = j;
            row[1] = Math.floorMod(timeline.position(target), period);
            row[2] = step;
            row[3] = (float) Math.cos(turn);
            row[4] = (float) Math.sin(turn);
            row[5] = layout.pooled() ? Math.min(origin, 2 * period) : 0;
            put(put(row, CALENDAR, own), CALENDAR + own.length, shared);
        }
        for (int c = 0; c < covariates.size(); c++) {
            addCovariate(c, step, seasonal, points, rows);
        }
        return rows;
    }

    /** Writes how the known points differ from those of the last curve, and returns how many first points that covers. */
    private int changesSoFar(double[] begun, double[] changes) {
        int known = 0;
        for (int j = 0; j < Math.min(layout.known(), begun.length); j++) {
            changes[j] = !Double.isNaN(begun[j]) ? begun[j] - last[j] : j == 0 ? 0 : changes[j - 1];
            known = Double.isNaN(begun[j]) ? known : j + 1;
        }
        Arrays.fill(changes, known, changes.length, 0);
        return known;
    }

    private void addCovariate(int index, int step, int seasonal, int[] points, float[][] rows) {
        BoostLayout.Input input = layout.covariates().get(index);
        Variable covariate = covariates.get(index);
        int latest = origin - 1 + Math.min(step, input.ahead());
        int compared = latest < origin ? origin - 2 : origin - 1;
        double[] now = covariate.curve(latest);
        double[] previous = covariate.curve(compared);
        double[] season = covariate.curve(seasonal);
        double[] usual = covariate.meanCurve(origin - 1, RECENT, 1);
        double mean = covariate.mean(latest);
        double lastMean = covariate.mean(compared);
        double usualMean = average(usual, usual.length);
        double[] lastSeason = covariate.curve(seasonal - step);
        double[] usualBend = new double[now.length];
        for (int back = 0; back < SEASONS; back++) {
            double[] then = covariate.curve(seasonal - back * layout.period());
            double thenMean = covariate.mean(seasonal - back * layout.period());
            for (int j : points) {
                usualBend[j] += bend(input, then[j], thenMean, recent[j]) / SEASONS;
            }
        }
        int lag = Math.max(1, now.length / 8);
        for (int i = 0; i < points.length; i++) {
            int j = points[i];
            double bent = bend(input, now[j], mean, recent[j]);
            double earlier = j >= lag ? now[j - lag] : covariate.curve(latest - 1)[now.length + j - lag];
            double[] own = {
                now[j] - input.mean(),
                now[j] - previous[j],
                now[j] - season[j],
                now[j] - usual[j],
                mean - input.mean(),
                mean - lastMean,
                mean - usualMean,
                now[j] - earlier,
                bent - bend(input, previous[j], lastMean, recent[j]),
                bent - bend(input, season[j], covariate.mean(seasonal), recent[j]),
                bent - usualBend[j],
                bend(input, previous[j], lastMean, recent[j])
                        - bend(input, lastSeason[j], covariate.mean(seasonal - step), recent[j])
            };
            Arrays.setAll(own, k -> own[k] / input.deviation());
            put(rows[i], OWN + PER_COVARIATE * index, own);
        }
    }

    /**
     * Returns a covariate's likely effect where that is no straight line. A flag moves a point by its usual height in
     * the curve, and any other acts by its distance from its mean, as heat and cold both raise a load.
     */
    private double bend(BoostLayout.Input input, double value, double curveMean, double usualValue) {
        if (input.isFlag()) {
            return value * input.deviation() * (usualValue - lowest) / scale;
        }
        double distance = ((value + curveMean) / 2 - input.mean()) / input.deviation();
        return input.deviation() * (Math.sqrt(1 + distance * distance) - 1) * layout.spread() / scale;
    }

    private static float[] put(float[] row, int at, double[] features) {
        for (int k = 0; k < features.length; k++) {
            row[at + k] = (float) Math.max(-FURTHEST, Math.min(FURTHEST, features[k]));
        }
        return row;
    }
}
