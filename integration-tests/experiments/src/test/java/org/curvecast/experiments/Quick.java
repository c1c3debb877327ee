package org.curvecast.experiments;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Assumptions;

/** Runs experiments in quick mode, with the plugins loaded once for all tests. */
final class Quick {
    static final Lab LAB = new Lab(true, Lab.SHARED_DATA, OptionalInt.empty(), Optional.empty());

    private Quick() {}

    /** Returns the tables. Without a data set or a plugin the test is skipped, or fails if {@code CI=true}. */
    static List<Table> run(Experiment experiment) {
        try {
            return experiment.run(LAB);
        } catch (UnavailableException missing) {
            if ("true".equals(System.getenv("CI"))) {
                throw missing;
            }
            return Assumptions.abort(missing.getMessage());
        }
    }
}
