package org.curvecast.plugins.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.ModelChecks;
import org.curvecast.numerics.PeriodDetector;
import org.curvecast.numerics.Vectors;
import org.curvecast.plugins.regression.common.ForecastLimits;
import org.curvecast.plugins.regression.common.PeriodOption;
import org.curvecast.plugins.regression.common.ValueScaler;

/**
 * Forecasts any series by regressions that were fitted on many. There is one for each of a few lengths of history, and a
 * series gets that of the longest which it has.
 *
 * @param regressions by rising depth; a shorter history than the first needs has its last curve repeated
 */
record GlobalRidgePredictor(int period, List<String> covariates, List<WindowRegression> regressions)
        implements Predictor {
    static final String KEY = "across";

    /** A regression learns from a seeded sample of at most so many curves, or of so many values. */
    private static final int MOST_ROWS = 4000;

    private static final int MOST_VALUES = 200_000;
    private static final int FEWEST_ROWS = 10;

    /** The cycle of numbered curves is sought in so many series that are not unusually short, of which a fifth must show it. */
    private static final int SOUGHT = 50;

    private record Row(Curves curves, int t) {}

    static GlobalRidgePredictor fit(Collection<FitRequest> series) {
        FitRequest first = series.iterator().next();
        List<Curves> all = series.stream().map(FitRequest::curves).toList();
        int period = first.options().find(PeriodOption.OPTION).orElseGet(() -> commonPeriod(all, first.seed()));
        List<String> covariates =
                first.curves().covariates().stream().map(Covariate::name).toList();
        GlobalRidgePredictor layout = new GlobalRidgePredictor(period, covariates, List.of());
        RidgeSettings settings = RidgeSettings.of(first);
        int cycle = Math.max(7, period);
        List<WindowRegression> regressions = new ArrayList<>();
        for (int depth : IntStream.of(1, 3, 7, cycle + 1, 2 * cycle + 1, 4 * cycle)
                .distinct()
                .toArray()) {
            first.context().checkCancelled();
            List<Row> rows = sample(all, depth, settings.halfLife(), first.seed());
            if (rows.size() >= FEWEST_ROWS * Math.min(depth, 5)) {
                regressions.add(WindowRegression.fit(
                        depth,
                        rows.stream()
                                .map(row -> layout.features(
                                        row.curves.first(row.t), new CurveList(row.curves), row.t, depth))
                                .toList(),
                        rows.stream().map(row -> row.curves.curve(row.t)).toList(),
                        settings));
            }
        }
        return new GlobalRidgePredictor(period, covariates, List.copyOf(regressions));
    }

    private static int commonPeriod(List<Curves> all, long seed) {
        int middle = (int) Vectors.median(all.stream().mapToDouble(Curves::size).toArray());
        List<Curves> longer = new ArrayList<>(
                all.stream().filter(curves -> 2 * curves.size() >= middle).toList());
        Collections.shuffle(longer, new Random(seed));
        List<Integer> found =
                longer.stream().limit(SOUGHT).map(PeriodDetector::of).toList();
        return found.stream()
                .filter(period -> period > 1 && 5 * Collections.frequency(found, period) >= found.size())
                .max(Comparator.comparingInt(period -> Collections.frequency(found, period)))
                .orElse(1);
    }

    /** Draws observed curves with a whole window before them, from the last half-life of each series. */
    private static List<Row> sample(List<Curves> all, int depth, double halfLife, long seed) {
        List<Row> rows = new ArrayList<>();
        for (Curves curves : all) {
            for (int t = (int) Math.max(depth, curves.size() - halfLife); t < curves.size(); t++) {
                if (!curves.isMissing(t) && !curves.isMissing(t - 1)) {
                    rows.add(new Row(curves, t));
                }
            }
        }
        Collections.shuffle(rows, new Random(seed));
        int most = Math.max(
                5 * FEWEST_ROWS,
                Math.min(MOST_ROWS, MOST_VALUES / all.get(0).grid().size()));
        return rows.subList(0, Math.min(most, rows.size()));
    }

    /** Returns the features of curve t, where {@code rows} are the history and the forecasts so far. */
    private WindowFeatures features(Curves history, List<double[]> rows, int t, int depth) {
        int points = history.grid().size();
        List<double[][]> inputs = new ArrayList<>();
        for (String name : covariates) {
            Optional<Curves> own = history.covariates().stream()
                    .filter(covariate -> covariate.name().equals(name))
                    .map(Covariate::curves)
                    .findFirst();
            boolean known = own.filter(curves -> curves.size() > t).isPresent();
            double[][] input = new double[known ? depth + 1 : depth][];
            Arrays.setAll(
                    input,
                    i -> own.map(curves -> nearest(curves.curve(Math.min(t - depth + i, curves.size() - 1)), points))
                            .orElse(new double[points]));
            inputs.add(input);
        }
        boolean dated = history.timeline().unit() != Timeline.Unit.NONE;
        return new WindowFeatures(
                rows.subList(t - depth, t).toArray(double[][]::new),
                inputs,
                period,
                dated ? Math.floorMod(history.timeline().position(t), period) : -1);
    }

    private static double[] nearest(double[] curve, int points) {
        return IntStream.range(0, points)
                .mapToDouble(j -> curve[(int) ((j + 0.5) * curve.length / points)])
                .toArray();
    }

    @Override
    public double[][] forecast(ForecastRequest request) {
        Curves history = request.history();
        ModelChecks.requireHistory("ridge", 1, history);
        Optional<WindowRegression> deepest = regressions.stream()
                .filter(regression -> regression.depth() <= history.size())
                .reduce((shorter, longer) -> longer);
        deepest.ifPresent(regression -> ModelChecks.onGrid("ridge", regression.intercept().length, history));
        List<double[]> rows = new CurveList(history);
        ForecastLimits limits =
                new ForecastLimits(history, ValueScaler.linear(new double[][] {history.curve(0)}), true);
        double[][] forecasts = new double[request.horizon()][];
        for (int step = 0; step < forecasts.length; step++) {
            int t = rows.size();
            forecasts[step] = limits.apply(
                    deepest.map(regression -> regression.forecast(features(history, rows, t, regression.depth())))
                            .orElse(rows.get(t - 1)),
                    step + 1);
            rows.add(forecasts[step]);
        }
        return forecasts;
    }

    @Override
    public Map<String, Object> chosen() {
        return Map.of("period", period);
    }

    @Override
    public State state() {
        return State.empty()
                .withLayout(RidgePredictor.LAYOUT)
                .with("period", period)
                .with(
                        "covariates",
                        covariates.stream()
                                .map(name -> State.empty().with("name", name))
                                .toList())
                .with(KEY, regressions.stream().map(WindowRegression::state).toList());
    }

    static GlobalRidgePredictor restore(State state) {
        return new GlobalRidgePredictor(
                state.integer("period"),
                state.states("covariates").stream()
                        .map(covariate -> covariate.text("name"))
                        .toList(),
                state.states(KEY).stream().map(WindowRegression::restore).toList());
    }
}
