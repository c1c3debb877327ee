package org.curvecast.engine;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.curvecast.api.InputException;
import org.curvecast.data.Series;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.saved.SavedSeries;
import org.curvecast.registry.Registry;

/** Pairs the series of newer data with the fits of a saved model, by name. */
final class Replay implements AutoCloseable {
    private final SavedModel model;
    private final Pipeline data;
    private final Registry registry;
    private final Set<String> fitted;
    private final SavedSeries first;
    private final Sweep sweep;

    /** Most series were read with the same keys, and planning looks at the disk. */
    private final Map<Map<String, Object>, Plan> plans = new ConcurrentHashMap<>();

    Replay(SavedModel model, Pipeline data, Registry registry, Listener listener, int threads) {
        this.model = model;
        this.data = data;
        this.registry = registry;
        this.fitted = new LinkedHashSet<>(model.series());
        String name = fitted.stream()
                .filter(this::namesTheFile)
                .findFirst()
                .orElse(model.series().get(0));
        this.first = model.read(file -> file.series(name, registry, listener::note));
        try {
            sweep = Sweep.open(
                    plan(first, listener::note), Optional.of(first.precedent()), registry, listener, threads);
        } catch (InputException refused) {
            throw new InputException(Prediction.explained(refused.problems(), first));
        }
    }

    /** The series of a file pattern are named after their files, so one of those may come alone. */
    private boolean namesTheFile(String series) {
        return data.dataFile()
                .map(Path::getFileName)
                .filter(file -> file.toString().startsWith(series + "."))
                .isPresent();
    }

    private Plan plan(SavedSeries saved, Consumer<String> notes) {
        return plans.computeIfAbsent(
                model.read(
                        file -> Prediction.defaults(file, saved, data.dataFile().isPresent())),
                defaults -> data.planOver(defaults, registry, notes));
    }

    /** Returns the sweep, once its plan is found sound and its series fit for this model. */
    Sweep sweep() {
        sweep.requireSoundPlan();
        if (sweep.isSeveral()) {
            Set<String> absent = new LinkedHashSet<>(fitted);
            sweep.series().forEach(absent::remove);
            if (!absent.isEmpty()) {
                sweep.journal()
                        .warn(
                                "data",
                                "It lacks " + absent.size() + " of the model's series, such as '"
                                        + absent.iterator().next() + "'.");
            }
        } else if (fitted.size() > 1 && !namesTheFile(first.name())) {
            throw new InputException(
                    "The model has a fit for each of " + fitted.size() + " series, such as '" + first.name()
                            + "', and this data does not tell series apart. Give it as it was given to the fit.");
        }
        return sweep;
    }

    Results predict(int index, Journal journal) {
        SavedSeries saved = sweep.isSeveral() ? restore(sweep.series().get(index)) : first;
        Plan plan = plan(saved, note -> {});
        if (!plan.problems().isEmpty()) {
            throw new InputException(plan.problems());
        }
        Series series = sweep.read(index, plan, Optional.of(saved.precedent()), journal);
        return new Prediction(model.name(), saved, Job.of(plan, series, false), journal).run(registry);
    }

    private SavedSeries restore(String name) {
        if (!fitted.contains(name)) {
            throw new InputException("The model has no fit for this series. Fit again on data that holds it.");
        }
        return model.read(file -> file.series(name, registry, note -> {}));
    }

    @Override
    public void close() {
        sweep.close();
    }
}
