package org.curvecast.experiments;

import java.util.List;

/** One study of a paper. {@link Experiments} lists them all. */
interface Experiment {
    /** Returns the name that selects this on the command line. */
    String name();

    /**
     * Runs the study, and returns our figures beside the printed ones.
     *
     * @throws UnavailableException if a data set or a plugin is missing
     */
    List<Table> run(Lab lab);
}
