package org.curvecast.engine;

import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.curvecast.api.InputException;
import org.curvecast.data.CurveTable;
import org.curvecast.engine.model.PluginCall;

/** Writes the series of a sweep as one table of curves. */
final class CurveListing {
    private CurveListing() {}

    /** Returns why each series that is left out could not be read, or does not fit under the table's header. */
    static Map<String, String> write(Sweep sweep, Writer out) {
        sweep.requireSoundPlan();
        CurveTable table = new CurveTable(out);
        Map<String, String> failures = new LinkedHashMap<>();
        failures.putAll(sweep.all(
                (index, journal) -> sweep.read(index, sweep.plan(), Optional.empty(), journal), series -> {
                    try {
                        table.add(series);
                    } catch (InputException unfit) {
                        sweep.journal().failure(series.name(), unfit);
                        failures.put(series.name(), PluginCall.reason(unfit));
                    }
                }));
        return Collections.unmodifiableMap(failures);
    }
}
