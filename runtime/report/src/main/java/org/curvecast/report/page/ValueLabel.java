package org.curvecast.report.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.curvecast.api.Band;
import org.curvecast.engine.Results;

/** Names the vertical axis of a series, and says so where its values are not in the units of the data. */
final class ValueLabel {
    private ValueLabel() {}

    static String of(Results results) {
        return results.series()
                + rescaling(results)
                        .map(range -> ", rescaled to run from " + range)
                        .orElse("");
    }

    static String ofBacktest(Results results) {
        return of(results) + transformed(results);
    }

    /** Returns the name of a score's axis. */
    static String ofScore(String metric, Results results) {
        return metric + (rescaling(results).isPresent() ? ", of rescaled values" : "") + transformed(results);
    }

    private static String transformed(Results results) {
        return results.history().isTestedOnDataScale() ? "" : ", transformed";
    }

    /** Returns the range of {@code data.rescale}, as in "0 to 1", if that is set. */
    static Optional<String> rescaling(Results results) {
        List<?> ends = JsonTree.list(
                JsonTree.map(results.provenance(), "descriptor", "data").get("rescale"));
        return ends.isEmpty()
                ? Optional.empty()
                : Optional.of(ends.stream()
                        .map(end -> Band.label(JsonTree.number(end)))
                        .collect(Collectors.joining(" to ")));
    }
}
