package org.curvecast.engine.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.curvecast.api.Context;
import org.curvecast.engine.band.BandMaker;
import org.curvecast.engine.band.BandedCurve;
import org.curvecast.engine.band.DistributionRequest;
import org.curvecast.engine.band.ErrorWindow;
import org.curvecast.engine.band.ForecastEvidence;
import org.curvecast.engine.band.StepErrors;

/**
 * Turns a model's raw forecasts into what the user gets: updated, with a distribution, on the real points and within bounds.
 *
 * @param past the series
 * @param bounds its bounds
 * @param request what is wanted of the distribution
 * @param updates whether the known points of a curve correct the rest of the forecast
 * @param reconciler the last step, which makes a forecast agree with those of other series
 */
public record ForecastFinisher(
        KnownCurves past,
        SeriesBounds bounds,
        DistributionRequest request,
        boolean updates,
        Function<BaseForecast, BandedCurve> reconciler) {
    /** Returns this finisher with another last step. */
    public ForecastFinisher reconciledBy(Function<BaseForecast, BandedCurve> other) {
        return new ForecastFinisher(past, bounds, request, updates, other);
    }

    /** Returns a finisher that does not reconcile, and draws so many paths where this one draws none. */
    public ForecastFinisher withPaths(int count) {
        return new ForecastFinisher(past, bounds, request.withPaths(count), updates, BaseForecast::curve);
    }

    /**
     * Returns a finished curve for each of the first steps that are delivered.
     *
     * @param origin the forecast's origin, counted as those of the errors are
     * @param errors the model's errors at a step, of which those known at that origin are used
     * @param known the observed points of step 1, and NaN for the others; or an empty array
     */
    public List<BandedCurve> finish(
            OriginForecast raw,
            int delivered,
            int origin,
            IntFunction<StepErrors> errors,
            double[] known,
            Context context) {
        boolean negative = SeriesBounds.hasNegative(known);
        double[][] forecasts = new double[past.skipped() + delivered][];
        Arrays.setAll(forecasts, h -> bounds.clip(raw, raw.forecast(h + 1), negative));
        long seed = new SplittableRandom(request.seed()).nextLong()
                + past.timeline().position(raw.origin());
        ForecastEvidence evidence = new ForecastEvidence(
                origin,
                forecasts,
                past.skipped(),
                errors,
                () -> raw.through(past, 0),
                known,
                bounds.zeros(raw),
                () -> raw.supplied(seed));
        List<BandedCurve> finished = BandMaker.finish(request.withSeed(seed), evidence, updates, context);
        List<BandedCurve> curves = new ArrayList<>();
        for (int h = 0; h < delivered; h++) {
            int step = past.skipped() + h + 1;
            BandedCurve curve =
                    finished.get(h).map(values -> bounds.clip(raw, raw.onRealPoints(past, step, values), negative));
            curves.add(reconciler.apply(new BaseForecast(
                    past.timeline().position(raw.index(step)),
                    h + 1,
                    curve,
                    request,
                    count -> byAge(errors.apply(step), origin, step, count),
                    shift -> curve.map(moving(shift, raw, step == 1 ? known : new double[0]))
                            .map(values -> bounds.clip(raw, values, negative)))));
        }
        return curves;
    }

    private Map<Integer, double[]> byAge(StepErrors errors, int origin, int step, int count) {
        Map<Integer, double[]> latest = new TreeMap<>();
        for (StepErrors.Row row : errors.at(origin, ErrorWindow.of(origin, step, request.errors()))) {
            int age = errors.isBare() ? -1 - latest.size() : origin - step - row.origin();
            if (age < count) {
                latest.put(age, row.error());
            }
        }
        return latest;
    }

    private UnaryOperator<double[]> moving(double[] shift, OriginForecast raw, double[] known) {
        BitSet fixed = shift.length == raw.forecast(1).length ? bounds.zeros(raw) : new BitSet();
        IntStream.range(0, known.length).filter(j -> !Double.isNaN(known[j])).forEach(fixed::set);
        return values -> {
            double[] moved = new double[values.length];
            Arrays.setAll(moved, j -> fixed.get(j) ? values[j] : values[j] + shift[j]);
            return moved;
        };
    }
}
