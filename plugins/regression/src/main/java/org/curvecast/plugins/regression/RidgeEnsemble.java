package org.curvecast.plugins.regression;

import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.api.ForecastTask;
import org.curvecast.api.State;
import org.curvecast.numerics.Vectors;
import org.curvecast.plugins.regression.common.ValueScaler;

/**
 * Fits the ridge regressions for one set of known covariates, and averages them by their leave-one-out errors.
 *
 * @param members the regressions
 * @param shares their weights in the forecast, which sum to 1
 * @param lift what is added at each point to aim at the mean; empty if nothing is
 * @param tolerated the error of the first member beyond which a curve weighs less; NaN once restored
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
record RidgeEnsemble(List<FittedRidgeVariant> members, List<Double> shares, double[] lift, double tolerated) {
    /** How many of the last curves choose the penalties and the shares. */
    private static final int CHECKED = 200;
    /** Curves older than this many half-lives weigh too little to be worth their time. */
    private static final double FORGOTTEN = 4;

    /** How strongly the members with lower errors are preferred. */
    private static final double SHARPNESS = 3;

    /** By how much a shared term lowers the loss by chance, in curves. */
    private static final double OPTIMISM = 1;

    /** A bias counts from the root of this many standard errors. */
    private static final double EVIDENCE = 4;

    /** The largest share of days that can be days off, beyond the weekly ones. */
    private static final double RARE = 0.05;

    private static final double YEAR = 365.25;

    /** The standard deviation, in days, of the stretch of the year whose days weigh most: weather and daylight act alike there. */
    private static final double SEASON_WIDTH = 40;

    /** What a day of the opposite season weighs beside one of the same. */
    private static final double OUT_OF_SEASON = 0.3;

    static RidgeEnsemble fit(
            Curves curves, RidgeDesign design, List<Integer> lags, ForecastTask task, RidgeSettings settings) {
        Function<RidgeVariant, RidgeFeatures> features =
                design.features(curves, Arrays.asList(curves.toArray()), lags, task);
        int skipped = task.skippedCurves();
        double[] trust = new double[curves.size()];
        Arrays.setAll(trust, t -> trust(curves, t, skipped));
        RidgeVariant pilot = RidgeVariant.ALL.get(0);
        int[] all = rows(curves, design, pilot, skipped, settings);
        double[] errors = FittedRidgeVariant.pilotErrors(
                pilot, features.apply(pilot), all, weights(curves, design, pilot, all, trust, settings));
        double tolerated = settings.outlying()
                        * Vectors.median(Arrays.copyOfRange(errors, Math.max(0, all.length - CHECKED), all.length))
                + 1e-9;
        // Days off are always missed by far, but all that there is to learn them from. If they are many, they are
        // noise.
        boolean rare =
                Arrays.stream(all).filter(features.apply(pilot)::isLikelyDayOff).count() <= RARE * all.length;
        for (int i = 0; i < all.length; i++) {
            boolean expected =
                    rare && features.apply(pilot).isLikelyDayOff(all[i]) && errors[i] < RidgeSettings.GROSS * tolerated;
            trust[all[i]] *= expected ? 1 : settings.huberWeight(errors[i], tolerated);
        }
        List<FittedRidgeVariant> members = new ArrayList<>();
        int[] checked = rows(
                curves,
                design,
                RidgeVariant.ALL.stream()
                        .filter(RidgeVariant::pooled)
                        .findFirst()
                        .orElseThrow(),
                skipped,
                settings);
        checked = Arrays.copyOfRange(checked, Math.max(0, checked.length - CHECKED), checked.length);
        double[][][] forecasts = new double[RidgeVariant.ALL.size()][checked.length][];
        double[] losses = new double[forecasts.length];
        for (RidgeVariant variant : RidgeVariant.ALL) {
            int m = members.size();
            int[] rows = rows(curves, design, variant, skipped, settings);
            FittedRidgeVariant.Fitted fitted = FittedRidgeVariant.fit(
                    variant,
                    features.apply(variant),
                    rows,
                    weights(curves, design, variant, rows, trust, settings),
                    CHECKED);
            for (int i = 0; i < checked.length; i++) {
                forecasts[m][i] = design.linear()
                        .apply(design.scale(variant)
                                .invert(fitted.forecasts()[fitted.forecasts().length - checked.length + i]));
                losses[m] += trust[checked[i]]
                        * loss(forecasts[m][i], design.linear().apply(curves.curve(checked[i])), settings);
            }
            // The shared terms have seen the curves that they are judged on.
            losses[m] *= 1 + OPTIMISM * fitted.member().sharedTerms() / rows.length * settings.exponent() / 2;
            members.add(fitted.member());
        }
        double[] shares = LeaveOneOutRidge.preferences(losses, SHARPNESS * 2 / settings.exponent());
        double[] lift =
                settings.exponent() > 1 ? lift(curves, design.linear(), checked, forecasts, shares) : new double[0];
        return new RidgeEnsemble(
                List.copyOf(members), Arrays.stream(shares).boxed().toList(), lift, tolerated);
    }

    /** Adds the curves from an index on to each regression, whose older curves then weigh less. */
    RidgeEnsemble refit(
            Curves curves,
            int from,
            RidgeDesign design,
            List<Integer> lags,
            ForecastTask task,
            RidgeSettings settings) {
        int[] rows = IntStream.range(from, curves.size())
                .filter(t -> !curves.isMissing(t))
                .toArray();
        if (rows.length == 0) {
            return this;
        }
        Function<RidgeVariant, RidgeFeatures> features = design.features(curves, new CurveList(curves), lags, task);
        RidgeFeatures pilot = features.apply(members.get(0).variant());
        double[] trust = new double[curves.size()];
        for (int t : rows) {
            double error = Math.sqrt(
                    Vectors.squaredDistance(pilot.curve(t), members.get(0).forecast(pilot, t)));
            trust[t] = trust(curves, t, task.skippedCurves()) * settings.huberWeight(error, tolerated);
        }
        return new RidgeEnsemble(
                members.stream()
                        .map(member -> member.refit(
                                features.apply(member.variant()),
                                Math.pow(0.5, rows.length / life(member.variant(), settings)),
                                rows,
                                weights(curves, design, member.variant(), rows, trust, settings)))
                        .toList(),
                shares,
                lift,
                tolerated);
    }

    private static double life(RidgeVariant variant, RidgeSettings settings) {
        return settings.halfLife() * variant.memory();
    }

    private static double trust(Curves curves, int t, int skipped) {
        return observedShare(curves, t) * (t > skipped && curves.isMissing(t - skipped - 1) ? 0.2 : 1) + 1e-6;
    }

    /** Returns the curves that a regression learns from. */
    private static int[] rows(
            Curves curves, RidgeDesign design, RidgeVariant variant, int skipped, RidgeSettings settings) {
        // A plain regression can learn from the first period too, which matters while there are few others.
        boolean early = curves.size() < 4 * design.period()
                && variant.anchor() != RidgeVariant.Anchor.SEASON
                && !variant.pooled();
        int[] usable = usable(curves, skipped + (early ? 1 : design.period()));
        int kept = (int) Math.min(usable.length, Math.max(CHECKED, FORGOTTEN * life(variant, settings)));
        return Arrays.copyOfRange(usable, usable.length - kept, usable.length);
    }

    private static double[] weights(
            Curves curves,
            RidgeDesign design,
            RidgeVariant variant,
            int[] rows,
            double[] trust,
            RidgeSettings settings) {
        double[] weights = new double[rows.length];
        Arrays.setAll(
                weights,
                i -> trust[rows[i]]
                        * Math.pow(0.5, (rows.length - 1 - i) / life(variant, settings))
                        * (design.yearly() ? inSeason(curves, rows[i]) : 1));
        return weights;
    }

    private static double loss(double[] forecast, double[] actual, RidgeSettings settings) {
        return settings.exponent() > 1
                ? Vectors.squaredDistance(forecast, actual)
                : Arrays.stream(Vectors.minus(forecast, actual)).map(Math::abs).sum();
    }

    /**
     * Returns the bias of the leave-one-out forecasts, shrunk by its standard error and shared out as the mean curve is.
     * Logarithms and Huber weights aim below the mean of skewed data, such as counts that are mostly zero.
     */
    private static double[] lift(
            Curves curves, ValueScaler linear, int[] checked, double[][][] forecasts, double[] shares) {
        double[] errors = new double[checked.length];
        double[] shape = new double[curves.grid().size()];
        for (int i = 0; i < errors.length; i++) {
            int row = i;
            double level = Vectors.mean(
                    Vectors.mean(Arrays.stream(forecasts).map(own -> own[row]).toArray(double[][]::new), shares));
            double[] actual = linear.apply(curves.curve(checked[i]));
            errors[i] = Vectors.mean(actual) - level;
            Vectors.add(shape, 1, actual);
        }
        double bias = Vectors.mean(errors);
        double[] spread = Vectors.plus(errors, -bias);
        double variance = Vectors.dot(spread, spread) / errors.length / Math.max(1, errors.length - 1);
        boolean shown = Vectors.mean(shape) > 0 && bias * bias > EVIDENCE * variance + 1e-18;
        return shown
                ? Vectors.times(shape, linear.unit() * (bias - variance / bias) / Vectors.mean(shape))
                : new double[0];
    }

    /** Returns a Gaussian kernel over the time of year, about that of the next curve. Its mean over a year is 1. */
    private static double inSeason(Curves curves, int t) {
        long back = ChronoUnit.DAYS.between(
                curves.timeline().date(t).orElseThrow(),
                curves.timeline().date(curves.size()).orElseThrow());
        double apart = Math.IEEEremainder((double) back, YEAR) / SEASON_WIDTH;
        return (OUT_OF_SEASON + (1 - OUT_OF_SEASON) * Math.exp(-apart * apart / 2))
                / (OUT_OF_SEASON + (1 - OUT_OF_SEASON) * SEASON_WIDTH * Math.sqrt(2 * Math.PI) / YEAR);
    }

    /** Returns the curves to learn from: those from {@code first} on that were observed. */
    private static int[] usable(Curves curves, int first) {
        int size = curves.size();
        int[] observed =
                IntStream.range(first, size).filter(t -> !curves.isMissing(t)).toArray();
        return observed.length >= 2 ? observed : IntStream.range(first, size).toArray();
    }

    private static double observedShare(Curves curves, int t) {
        int points = curves.grid().size();
        return curves.isComplete(t)
                ? 1
                : IntStream.range(0, points)
                                .filter(j -> curves.isObserved(t, j))
                                .count()
                        / (double) points;
    }

    /** Returns the forecast of curve t, in the data's units, from each member's within its limits. */
    double[] forecast(
            RidgeDesign design, Function<RidgeVariant, RidgeFeatures> features, int t, UnaryOperator<double[]> limit) {
        double[][] forecasts = members.stream()
                .map(member -> limit.apply(
                        design.scale(member.variant()).invert(member.forecast(features.apply(member.variant()), t))))
                .toArray(double[][]::new);
        return Vectors.mean(forecasts, shareArray());
    }

    /** Returns a forecast raised to the mean. Only the plain one is fed back in, as the regressions expect a typical curve. */
    double[] lifted(double[] forecast) {
        return lift.length == 0 ? forecast : Vectors.minus(forecast, Vectors.times(lift, -1));
    }

    private double[] shareArray() {
        return shares.stream().mapToDouble(share -> share).toArray();
    }

    State state() {
        return State.empty()
                .with("members", members.stream().map(FittedRidgeVariant::state).toList())
                .with("shares", shareArray())
                .with("lift", lift);
    }

    static RidgeEnsemble restore(State state) {
        return new RidgeEnsemble(
                state.states("members").stream()
                        .map(FittedRidgeVariant::restore)
                        .toList(),
                Arrays.stream(state.array("shares")).boxed().toList(),
                state.keys().contains("lift") ? state.array("lift") : new double[0],
                Double.NaN);
    }
}
