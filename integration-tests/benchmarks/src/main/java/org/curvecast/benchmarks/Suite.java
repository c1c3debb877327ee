package org.curvecast.benchmarks;

import java.util.List;
import java.util.Set;

/**
 * A table of comparisons. A class of this package called {@code ManySeriesSuite}, with a constructor without arguments,
 * is the suite {@code many-series}.
 */
interface Suite {
    /** Measures everything, one thing at a time. */
    List<Comparison> run(Bench bench) throws Exception;

    /**
     * Returns the peers and published figures whose rows go into the page of results. The other rows check our own limits, and
     * are only printed. A suite that names none has no table in the page.
     */
    default Set<String> peers() {
        return Set.of();
    }
}
