package org.curvecast.engine.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.Use;
import org.curvecast.api.Validation;
import org.curvecast.engine.model.Chain;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.Layers;
import org.curvecast.engine.model.PluginCall;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.work.Channel;
import org.curvecast.registry.Registry;
import org.jspecify.annotations.Nullable;

/** Fits recipes at the origins of one series. A fit depends on its recipe and origin, and on no earlier call. */
public final class Fitter {
    private final Past past;
    private final OptionalInt validation;
    private final long seed;
    private final Registry registry;
    private final Map<Composer.Key, Trials> trials;
    private final List<Use> askers;

    /**
     * Makes the fitter of one model.
     *
     * @param validation the length of the validation stretch; if empty, a fifth of the curves before each origin
     */
    public Fitter(Past past, OptionalInt validation, long seed, String model, Registry registry) {
        this(past, validation, mix(seed, model.hashCode()), registry, new ConcurrentHashMap<>(), List.of());
    }

    private Fitter(
            Past past,
            OptionalInt validation,
            long seed,
            Registry registry,
            Map<Composer.Key, Trials> trials,
            List<Use> askers) {
        this.past = past;
        this.validation = validation;
        this.seed = seed;
        this.registry = registry;
        this.trials = trials;
        this.askers = askers;
    }

    private static long mix(long seed, long more) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() + more).nextLong();
    }

    /** Returns this model's fitter for another view of the series. */
    Fitter on(Past other) {
        return new Fitter(other, validation, seed, registry, new ConcurrentHashMap<>(), askers);
    }

    /** Returns the estimators within whose fits this one works, outermost first. */
    List<Use> askers() {
        return askers;
    }

    private Fitter within(Recipe recipe) {
        List<Use> more = new ArrayList<>(askers);
        more.add(new Use(recipe.estimator().name(), recipe.options().asMap()));
        return new Fitter(past, validation, seed, registry, trials, List.copyOf(more));
    }

    /** Returns the series. */
    public Past past() {
        return past;
    }

    /** Returns the length of the validation stretch before an origin. */
    int validation(int origin) {
        return validation.orElse(origin / 5);
    }

    /** Fits on all curves before an origin. */
    public Fit fit(Recipe recipe, int origin, Channel channel) {
        return refit(null, recipe, origin, channel);
    }

    /** Fits on all curves before an origin, by way of an earlier fit if that one's curves are unchanged. */
    Fit refit(@Nullable Fit previous, Recipe recipe, int origin, Channel channel) {
        Layers layers = Chain.fit(recipe, past.before(origin), channel);
        FitRequest request = request(recipe, layers, origin, channel);
        Estimator estimator = recipe.estimator();
        if (previous != null
                && request.curves().startsWith(recipe.visible(previous.layers().innermost()))) {
            return fit(recipe, layers, () -> estimator.refit(previous.model().predictor(), request));
        }
        return fit(recipe, layers, () -> estimator.fit(request));
    }

    /** Fits on the curves before {@code origin}, with those from there to {@code end} as the validation stretch. */
    Fit fitHoldingOut(Recipe recipe, int origin, int end, Channel channel) {
        Layers layers = Chain.fit(recipe, past.before(origin), channel);
        Curves all = recipe.visible(layers.chain().apply(past.before(end)).innermost());
        FitRequest request =
                request(recipe, layers, origin, channel).withValidation(Validation.ofLast(end - origin, all));
        return fit(recipe, layers, () -> recipe.estimator().fit(request));
    }

    /** Fits recipes that differ in their options alone. */
    List<FittedModel> fitAll(List<Recipe> recipes, int origin, Channel channel) {
        Estimator estimator = recipes.get(0).estimator();
        Layers layers = Chain.fit(recipes.get(0), past.before(origin), channel);
        FitRequest first = request(recipes.get(0), layers, origin, channel);
        List<FitRequest> requests = recipes.stream()
                .map(recipe -> first.withOptions(recipe.options()))
                .toList();
        return PluginCall.on(estimator, () -> estimator.fitAll(requests)).stream()
                .map(predictor -> new FittedModel(layers.chain(), estimator, predictor))
                .toList();
    }

    private Fit fit(Recipe recipe, Layers layers, Supplier<Predictor> call) {
        Predictor predictor = Objects.requireNonNull(PluginCall.on(recipe.estimator(), call), "fit returned null");
        return new Fit(recipe, new FittedModel(layers.chain(), recipe.estimator(), predictor), layers, past);
    }

    private FitRequest request(Recipe recipe, Layers layers, int origin, Channel channel) {
        Curves curves = recipe.visible(layers.innermost());
        return FitRequest.of(curves, recipe.options())
                .withValidation(Validation.ofLast(Math.max(0, Math.min(validation(origin), curves.size() - 1)), curves))
                .withSeed(mix(seed, origin))
                .withContext(channel)
                .withCandidates(
                        new Composer(within(recipe), registry, trials, recipe.transforms(), origin, channel.muted()));
    }
}
