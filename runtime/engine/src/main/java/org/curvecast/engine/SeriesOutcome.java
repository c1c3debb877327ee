package org.curvecast.engine;

import java.util.List;
import java.util.Map;

/** The engine's {@link Results}. */
record SeriesOutcome(
        String series,
        List<ModelResult> models,
        List<ModelResult> ranking,
        Map<String, String> failures,
        List<String> caveats,
        List<String> warnings,
        Map<String, Object> provenance)
        implements Results {}
