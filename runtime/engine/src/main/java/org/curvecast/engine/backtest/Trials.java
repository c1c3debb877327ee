package org.curvecast.engine.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.Trial;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.work.Channel;

/** One candidate's forecasts one step ahead, kept for all the fits of the estimator that asks for them. */
final class Trials {
    /** How many origins one fit of a costly candidate serves. */
    private static final int COSTLY_BLOCK = 64;

    private final Fitter fitter;
    private final Recipe recipe;
    private final int depth;
    private final Track track;
    private final Map<Integer, Optional<Trial>> known = new ConcurrentHashMap<>();

    /** Takes a recipe whose first {@code depth} transforms are those of the estimator that asks. */
    Trials(Fitter fitter, Recipe recipe, int depth) {
        this.fitter = fitter;
        this.recipe = recipe;
        this.depth = depth;
        Schedule schedule = recipe.estimator().isCostly()
                ? new Schedule.Every(COSTLY_BLOCK, 0, 0, 1)
                : new Schedule.Thinning(Schedule.always(recipe));
        this.track = new Track(
                fitter, recipe, schedule, 1, new Scale(recipe.transforms().subList(0, depth)), true);
    }

    Predictor fit(int origin, Channel channel) {
        int fewest = recipe.fewestCurves(fitter.past().timeline());
        if (origin < fewest) {
            throw new InputException(
                    recipe.estimator().name() + " needs " + fewest + " curves, but has " + origin + ".");
        }
        FittedModel model = recipe.estimator().isCostly()
                ? fitter.fit(recipe, origin, channel).model()
                : track.model(origin, channel);
        return model.inside(depth);
    }

    List<Trial> before(int origin, int count, Channel channel) {
        List<Trial> trials = new ArrayList<>();
        for (Issue issue : track.possible(origin - count, origin, channel)) {
            known.computeIfAbsent(issue.origin(), key -> trial(issue)).ifPresent(trials::add);
        }
        return trials;
    }

    private Optional<Trial> trial(Issue issue) {
        Curves actual = issue.through(fitter.past(), 1);
        int last = actual.size() - 1;
        return actual.isMissing(last) ? Optional.empty() : Optional.of(Trial.of(issue.forecast(1), actual, last));
    }
}
