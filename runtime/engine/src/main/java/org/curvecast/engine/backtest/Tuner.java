package org.curvecast.engine.backtest;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.curvecast.api.InputException;
import org.curvecast.api.Loss;
import org.curvecast.engine.model.Chain;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.Layers;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.work.Channel;

/** Chooses among recipes: each is fitted on the curves before the validation stretch and scored one step ahead on it. */
public final class Tuner {
    private final Fitter fitter;
    private final Scorer metric;
    private final Scale scale;
    private final Channel channel;

    /** Makes a tuner that scores on a scale. */
    public Tuner(Fitter fitter, Scorer metric, Scale scale, Channel channel) {
        this.fitter = fitter;
        this.metric = metric;
        this.scale = scale;
        this.channel = channel;
    }

    /** Returns the best recipe by the curves before an origin, and of equals the first. They differ in options alone. */
    public Recipe choose(List<Recipe> recipes, int origin) {

        int start = origin - Math.max(1, fitter.validation(origin));
        Map<Recipe, FittedModel> models = fit(recipes, start);
        List<Recipe> fitted = List.copyOf(models.keySet());
        Chain chain = models.values().iterator().next().chain();
        List<List<Optional<Loss>>> losses = channel.workers().map(origin - start, i -> {
            Layers history = chain.apply(fitter.past().before(start + i));
            return fitted.stream()
                    .map(recipe -> loss(recipe, Objects.requireNonNull(models.get(recipe)), history, start + i))
                    .toList();
        });
        Recipe best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int r = 0; r < fitted.size(); r++) {
            int column = r;
            List<Optional<Loss>> own =
                    losses.stream().map(row -> row.get(column)).toList();
            double badness = metric.goal().badness(metric.score(own, channel.muted()));
            if (badness < least) {
                least = badness;
                best = fitted.get(r);
            }
        }
        if (best == null) {
            channel.warn("No setting under tune got a score on the validation curves, so the first was taken.");
            return fitted.get(0);
        }
        return best;
    }

    private Optional<Loss> loss(Recipe recipe, FittedModel model, Layers history, int origin) {
        return PluginCall.orElse(
                () -> metric.loss(
                        Comparison.of(scale.issue(recipe, model, history, origin, 1, channel.muted()), fitter.past())),
                fault -> Optional.of(Loss.of(Double.NaN)));
    }

    private Map<Recipe, FittedModel> fit(List<Recipe> recipes, int origin) {
        List<Recipe> suited = new ArrayList<>();
        for (Recipe recipe : recipes) {
            int fewest = recipe.fewestCurves(fitter.past().timeline());
            if (fewest <= origin) {
                suited.add(recipe);
            } else {
                channel.warn("tune left out " + recipe.options() + ", which needs " + fewest + " curves to fit on.");
            }
        }
        Map<Recipe, FittedModel> models = new LinkedHashMap<>();
        List<FittedModel> together =
                PluginCall.orElse(() -> fitter.fitAll(suited, origin, channel.muted()), fault -> List.of());
        List<String> reasons = new ArrayList<>();
        for (int r = 0; r < suited.size(); r++) {
            Recipe recipe = suited.get(r);
            try {
                models.put(
                        recipe,
                        together.size() == suited.size()
                                ? together.get(r)
                                : fitter.fit(recipe, origin, channel.muted()).model());
            } catch (InputException refused) {
                reasons.add(refused.getMessage());
                channel.warn("tune left out " + recipe.options() + ": " + refused.getMessage());
            }
        }
        if (models.isEmpty()) {
            throw new InputException("No setting under tune can be fitted. "
                    + reasons.stream().findFirst().orElse(""));
        }
        return models;
    }
}
