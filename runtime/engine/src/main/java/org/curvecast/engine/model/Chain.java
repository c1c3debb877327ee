package org.curvecast.engine.model;

import java.util.ArrayList;
import java.util.List;
import org.curvecast.api.Context;
import org.curvecast.api.Curves;
import org.curvecast.api.State;
import org.curvecast.engine.plan.TransformPlan;
import org.curvecast.registry.Registry;

/** Fitted transforms, applied one after another. */
public final class Chain {
    private final List<Stage> stages;

    private Chain(List<Stage> stages) {
        this.stages = List.copyOf(stages);
    }

    /** Fits each of a recipe's transforms on what the earlier ones give. */
    public static Layers fit(Recipe recipe, Curves training, Context context) {
        return fit(recipe.transforms(), recipe.estimator().takesCovariates(), training, context);
    }

    /** Fits each transform on what the earlier ones give, and on the covariates only if anything will use them. */
    public static Layers fit(List<TransformPlan> transforms, boolean covariates, Curves training, Context context) {
        List<Stage> stages = new ArrayList<>();
        List<Curves> layers = new ArrayList<>(List.of(training));
        for (TransformPlan plan : transforms) {
            Curves input = layers.get(stages.size());
            Stage stage = Stage.fit(plan, input, covariates, context);
            stages.add(stage);
            layers.add(stage.apply(input));
        }
        return new Layers(new Chain(stages), layers);
    }

    static Chain restore(List<State> states, Registry registry) {
        return new Chain(
                states.stream().map(state -> Stage.restore(state, registry)).toList());
    }

    /** Returns the names of the transforms. */
    public List<String> names() {
        return stages.stream().map(stage -> stage.transform().name()).toList();
    }

    /** Transforms curves. */
    public Layers apply(Curves curves) {
        List<Curves> layers = new ArrayList<>(List.of(curves));
        for (Stage stage : stages) {
            layers.add(stage.apply(layers.get(layers.size() - 1)));
        }
        return new Layers(this, layers);
    }

    /** Returns the first transforms. */
    public Chain first(int count) {
        return new Chain(stages.subList(0, count));
    }

    /** Returns whether there is no transform. */
    public boolean isEmpty() {
        return stages.isEmpty();
    }

    Chain skip(int count) {
        return new Chain(stages.subList(count, stages.size()));
    }

    List<Stage> stages() {
        return stages;
    }
}
