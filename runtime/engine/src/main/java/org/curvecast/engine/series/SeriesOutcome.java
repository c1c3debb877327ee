package org.curvecast.engine.series;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Holds the outcomes of all models on one series, with their ranking and the run's warnings. */
public record SeriesOutcome(
        String series,
        List<ModelOutcome> models,
        List<ModelOutcome> ranking,
        Optional<String> baseline,
        List<Double> levels,
        Map<String, String> failures,
        List<String> caveats,
        List<String> warnings,
        Map<String, Object> provenance,
        SeriesJob job) {
    /** Returns this with a record that says of how many series it is one, since its descriptor would run them all. */
    public SeriesOutcome oneOf(int count) {
        Map<String, Object> record = new LinkedHashMap<>(provenance);
        record.put(RunRecord.SERIES_COUNT, count);
        return new SeriesOutcome(
                series,
                models,
                ranking,
                baseline,
                levels,
                failures,
                caveats,
                warnings,
                Collections.unmodifiableMap(record),
                job);
    }
}
