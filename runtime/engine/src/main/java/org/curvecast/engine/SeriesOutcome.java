package org.curvecast.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.curvecast.engine.diagnostic.History;

/** The engine's {@link Results}. */
record SeriesOutcome(
        String series,
        List<ModelResult> models,
        List<ModelResult> ranking,
        Optional<String> baseline,
        List<Double> levels,
        Map<String, String> failures,
        List<String> caveats,
        List<String> warnings,
        Map<String, Object> provenance,
        History history)
        implements Results, History.Holder {}
