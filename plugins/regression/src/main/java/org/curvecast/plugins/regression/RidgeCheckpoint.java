package org.curvecast.plugins.regression;

import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastTask;
import org.curvecast.plugins.regression.common.PeriodOption;

/**
 * Holds a full fit of {@code ridge} on the first curves, to whose sums later curves are added. The features' scales, the
 * penalties, the shared terms and the regressions' shares are all of that fit.
 *
 * @param size how many curves the full fit had
 * @param reached how many the predictor that holds this had
 */
record RidgeCheckpoint(
        int size,
        int reached,
        ForecastTask task,
        RidgeSettings settings,
        RidgeDesign design,
        RidgeStepModel next,
        RidgeStepModel delivered) {
    /** Full fits end at multiples of this, so that a backtest's refits give what a fit on the same curves does. */
    private static final int EVERY = 16;

    /** With fewer curves each one counts for the penalties too, and a full fit is cheap. */
    private static final int FEWEST = 128;

    /** With fewer examples of the task than this, forecasts are fed back in, and the engine's update uses the known points. */
    private static final int FEWEST_DIRECT = 14;

    /** A direct regression's features of the year before must be known. */
    private static final int MOST_SKIPPED = 200;

    static RidgeCheckpoint fit(FitRequest request) {
        Curves curves = request.curves().first(fullSize(request.curves()));
        RidgeDesign design = RidgeDesign.of(curves, PeriodOption.of(request.options(), curves));
        RidgeSettings settings = RidgeSettings.of(request);
        RidgeStepModel next = RidgeStepModel.fit(curves, design, ForecastTask.NEXT, settings);
        int skipped = request.task().skippedCurves();
        boolean direct =
                skipped > 0 && skipped <= MOST_SKIPPED && curves.size() - skipped - design.period() >= FEWEST_DIRECT;
        ForecastTask task = ForecastTask.of(
                skipped, Math.min(curves.grid().size(), request.task().knownPoints()));
        return new RidgeCheckpoint(
                curves.size(),
                curves.size(),
                request.task(),
                settings,
                design,
                next,
                direct ? RidgeStepModel.fit(curves, design, task, settings) : next);
    }

    private static int fullSize(Curves curves) {
        return curves.size() < FEWEST ? curves.size() : curves.size() - curves.size() % EVERY;
    }

    /** Returns whether a refit may start from this: exactly, or as a warm start where origins lie far apart. */
    boolean serves(FitRequest request) {
        int wanted = request.curves().size();
        boolean warm = size >= FEWEST && wanted > reached + 1 && 2 * wanted <= 3 * size;
        return task.equals(request.task())
                && settings.equals(RidgeSettings.of(request))
                && (fullSize(request.curves()) == size || warm);
    }

    /** Returns the predictor of curves that start with those of the full fit. */
    RidgePredictor predictor(Curves curves) {
        RidgeStepModel longer = next.extend(curves, size, design, settings);
        RidgeStepModel direct = delivered.equals(next) ? longer : delivered.extend(curves, size, design, settings);
        // The work of a fit belongs in the fit, and not in its first forecast.
        longer.usual();
        direct.usual();
        return new RidgePredictor(
                design,
                longer,
                direct,
                new RidgeCheckpoint(size, curves.size(), task, settings, design, next, delivered));
    }
}
