package org.curvecast.engine.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.curvecast.api.InputException;
import org.curvecast.api.Option;
import org.curvecast.api.Problem;
import org.curvecast.api.SeriesSharing;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.data.panel.Series;
import org.curvecast.engine.descriptor.Descriptor;
import org.curvecast.engine.plan.Plan;
import org.curvecast.engine.plan.TotalsPlan;
import org.curvecast.engine.saved.ModelFile;
import org.curvecast.engine.saved.NamedModelFile;
import org.curvecast.engine.saved.SavedSeries;
import org.curvecast.engine.series.Reconciler;
import org.curvecast.engine.series.SavedModelForecaster;
import org.curvecast.engine.series.SeriesJob;
import org.curvecast.engine.series.SeriesOutcome;
import org.curvecast.engine.work.MessageLog;
import org.curvecast.engine.work.MessageSink;
import org.curvecast.registry.Registry;

/** Pairs the series of newer data with the fits of a saved model, by name. */
public final class SavedModelBatch implements AutoCloseable {
    private final NamedModelFile model;
    private final Descriptor data;
    private final Registry registry;
    private final Set<String> fitted;
    private final SavedSeries first;
    private final SeriesBatch batch;

    /** Most series were read with the same keys, and planning looks at the disk. */
    private final Map<Map<String, Object>, Plan> plans = new ConcurrentHashMap<>();

    public SavedModelBatch(
            NamedModelFile model, Descriptor data, Registry registry, MessageSink messages, int threads) {
        this.model = model;
        this.data = data;
        this.registry = registry;
        this.fitted = new LinkedHashSet<>(model.file().series());
        String name = fitted.stream()
                .filter(this::namesTheFile)
                .findFirst()
                .orElse(model.file().series().get(0));
        this.first = model.read(file -> file.series(name, registry, messages.notes()));
        try {
            batch = SeriesBatch.open(
                    plan(first, messages.notes()), Optional.of(first.precedent()), registry, messages, threads);
        } catch (InputException refused) {
            throw new InputException(explained(refused.problems(), first));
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
                model.read(file -> defaults(file, saved, data.hasTable())), defaults -> planOver(defaults, notes));
    }

    /** Returns the batch, once its plan is found sound and its series fit for this model. */
    public SeriesBatch batch() {
        batch.requireSoundPlan();
        if (batch.isSeveral()) {
            Set<String> absent = new LinkedHashSet<>(fitted);
            batch.series().forEach(absent::remove);
            batch.data()
                    .addTotals(
                            index -> read(
                                    index,
                                    restore(batch.series().get(index)),
                                    batch.data().quietLog()),
                            absent);
            batch.series().forEach(absent::remove);
            if (!absent.isEmpty()) {
                batch.log()
                        .warnOfData("It lacks " + absent.size() + " of the model's series, such as '"
                                + absent.iterator().next() + "'.");
            }
        } else if (fitted.size() > 1 && !namesTheFile(first.name())) {
            throw new InputException(
                    "The model has a fit for each of " + fitted.size() + " series, such as '" + first.name()
                            + "', and this data does not tell series apart. Give it as it was given to the fit.");
        }
        if (batch.isSeveral()) {
            if (first.fits().get(0).model().estimator().sharing() == SeriesSharing.JOINT) {
                batch.readPanel(index -> job(
                        index, restore(batch.series().get(index)), batch.data().quietLog()));
            }
            batch.screenIfStrict((index, log) -> forecaster(index, Reconciler.NONE, log));
        }
        return batch;
    }

    /** Forecasts one series from its fit. */
    public SeriesOutcome predict(int index, Reconciler reconciler, MessageLog log) {
        return forecaster(index, reconciler, log).run(registry);
    }

    private SavedModelForecaster forecaster(int index, Reconciler reconciler, MessageLog log) {
        SavedSeries saved = batch.isSeveral() ? restore(batch.series().get(index)) : first;
        return new SavedModelForecaster(
                        model.file().model(),
                        saved,
                        batch.amongOthers(job(index, saved, log)).reconciledBy(reconciler),
                        log)
                .screened();
    }

    private SeriesJob job(int index, SavedSeries saved, MessageLog log) {
        Series series = read(index, saved, log);
        return SeriesJob.of(batch.data().planOf(index, plan(saved, note -> {})), series, false);
    }

    private Series read(int index, SavedSeries saved, MessageLog log) {
        Plan plan = plan(saved, note -> {});
        if (!plan.problems().isEmpty()) {
            throw new InputException(plan.problems());
        }
        return batch.data().read(index, plan, Optional.of(saved.precedent()), log);
    }

    private SavedSeries restore(String name) {
        if (!fitted.contains(name)) {
            return model.read(file -> file.newcomer(registry))
                    .orElseThrow(
                            () -> new InputException(
                                    "The model has no fit for this series. Fit again on data that holds it, or with across: series and no transforms."));
        }
        return model.read(file -> file.series(name, registry, note -> {}));
    }

    @Override
    public void close() {
        batch.close();
    }

    /** Returns the keys that a pipeline of newer data has unless it sets them. */
    private static Map<String, Object> defaults(ModelFile file, SavedSeries saved, boolean fromFile) {
        Map<String, Object> keys = new LinkedHashMap<>(saved.precedent().keysFor(fromFile));
        if (fromFile) {
            // A series knows its own column alone.
            file.dataKeys().forEach((key, value) -> {
                if (key.equals(DataKeys.SERIES.name())
                        ? !Option.AUTO.equals(value)
                        : key.equals(DataKeys.VALUE.name()) && value instanceof List<?> list && list.size() > 1) {
                    keys.put(key, value);
                }
            });
        }
        Map<String, Object> all =
                new LinkedHashMap<>(Map.of("seed", file.seed(), "data", keys, "forecast", file.forecastKeys()));
        file.totalsKeys().ifPresent(totals -> all.put(TotalsPlan.KEY, totals));
        return all;
    }

    /** Adds to problems with columns that it is the model that asks for them. */
    private static List<Problem> explained(List<Problem> problems, SavedSeries saved) {
        List<String> asked = Stream.of(DataKeys.TIME, DataKeys.VALUE, DataKeys.COVARIATES)
                .map(Option::name)
                .filter(key ->
                        problems.stream().anyMatch(problem -> problem.key().equals("data." + key)))
                .filter(saved.precedent().keys()::containsKey)
                .map(key -> key + ": " + saved.precedent().keys().get(key))
                .toList();
        List<Problem> all = new ArrayList<>(problems);
        if (!asked.isEmpty()) {
            all.add(Problem.of("The model was fitted with " + String.join(", ", asked)
                    + ". Give data that has these, or fit again."));
        }
        return all;
    }

    /** Returns the plan of newer data, whose keys default to the saved ones. */
    private Plan planOver(Map<String, Object> saved, Consumer<String> notes) {
        List<String> unused = new ArrayList<>();
        Plan plan = data.without(List.of("transforms", "models", "backtest"), unused::add)
                .withDefaults(saved)
                .plan(registry);
        if (!unused.isEmpty()) {
            notes.accept("A saved model is not fitted again, so the keys under '" + String.join("' and '", unused)
                    + "' are not used.");
        }
        return plan.withModels(List.of());
    }
}
