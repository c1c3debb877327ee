package org.curvecast.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.curvecast.engine.series.SeriesOutcome;

/** Shows the outcome of a series as its {@link Results}. */
record ResultsView(SeriesOutcome outcome, List<ModelResult> models) implements Results {
    ResultsView(SeriesOutcome outcome) {
        this(
                outcome,
                outcome.models().stream()
                        .<ModelResult>map(model -> new ModelResultView(model, outcome.job()))
                        .toList());
    }

    @Override
    public String series() {
        return outcome.series();
    }

    @Override
    public List<ModelResult> ranking() {
        return outcome.ranking().stream().map(ranked -> model(ranked.name())).toList();
    }

    @Override
    public Optional<String> baseline() {
        return outcome.baseline();
    }

    @Override
    public Map<String, String> metrics() {
        Map<String, String> meanings = new LinkedHashMap<>();
        outcome.job().scorers().forEach(scorer -> meanings.put(scorer.name(), scorer.meaning()));
        return Collections.unmodifiableMap(meanings);
    }

    @Override
    public List<Double> levels() {
        return outcome.levels();
    }

    @Override
    public Map<String, String> failures() {
        return outcome.failures();
    }

    @Override
    public List<String> caveats() {
        return outcome.caveats();
    }

    @Override
    public List<String> warnings() {
        return outcome.warnings();
    }

    @Override
    public Map<String, Object> provenance() {
        return outcome.provenance();
    }

    @Override
    public SeriesHistory history() {
        return new SeriesHistoryView(outcome.job());
    }
}
