package org.curvecast.benchmarks;

import java.util.List;

/**
 * A table of comparisons. A class of this package called {@code ManySeriesSuite}, with a constructor without arguments,
 * is the suite {@code many-series}.
 */
interface Suite {
    /** Measures everything, one thing at a time. */
    List<Comparison> run(Bench bench) throws Exception;
}
