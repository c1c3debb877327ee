package org.curvecast.engine;

import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.curvecast.api.internal.Spelling;

/** What a pipeline gave for one series. Only the engine implements this. */
public sealed interface Results permits ResultsView {
    /** Returns the name of the series. */
    String series();

    /** Returns the models that ran to the end, in the order of the pipeline. */
    List<ModelResult> models();

    /**
     * Returns one model by its name in the pipeline.
     *
     * @throws NoSuchElementException if it failed, with the reason, or if there is none of that name
     */
    default ModelResult model(String name) {
        return models().stream()
                .filter(model -> model.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(
                        failures().containsKey(name)
                                ? name + " failed: " + failures().get(name)
                                : "There is no model '" + name + "'. "
                                        + Spelling.hint(
                                                name,
                                                models().stream()
                                                        .map(ModelResult::name)
                                                        .toList())));
    }

    /** Returns the models that ran to the end, best first by the first metric at step 1. */
    List<ModelResult> ranking();

    /**
     * Returns the best baseline among the models, or if they include none, the best of those installed. It is empty
     * without a backtest, and unless the first metric is one whose lowest score is best.
     */
    Optional<String> baseline();

    /** Returns what each metric measures and which scores are best, by its name in the scores and in their order. */
    Map<String, String> metrics();

    /** Returns the levels of the bands, in percent. */
    List<Double> levels();

    /** Returns why each of the other models failed, by name. */
    Map<String, String> failures();

    /** Returns what a reader of the scores must know, such as that covariates counted as known. */
    List<String> caveats();

    /** Returns the warnings, each once. */
    List<String> warnings();

    /** Returns the content of run.json, as nested maps and lists of text, numbers and flags. */
    Map<String, Object> provenance();

    /** Returns the data that the models were fitted on, and how the backtest used it. */
    SeriesHistory history();
}
