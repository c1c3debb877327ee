package org.curvecast.engine.plan;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.api.Options;
import org.curvecast.api.Source;

/** Where the curves come from. */
public sealed interface DataPlan {
    /** Returns the values of the data keys. */
    Options keys();

    /** A file, whose path is already resolved against the descriptor's folder. */
    record FromFile(Path file, Options keys) implements DataPlan {}

    /** A source, with its options. */
    record FromSource(Source source, Options options, Options keys) implements DataPlan {}

    /** Curves that a program handed in. */
    record FromCurves(String name, Curves curves, Options keys) implements DataPlan {}

    /** The rows of one series, as text, which can be read once. */
    record FromRows(String name, List<String> header, Iterator<List<String>> rows, Options keys) implements DataPlan {}
}
