package org.curvecast.engine.batch;

import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.curvecast.api.InputException;
import org.curvecast.data.CurveTableWriter;
import org.curvecast.engine.model.PluginCall;

/** Writes the series of a batch as one table of curves. */
public final class CurveListing {
    private CurveListing() {}

    /** Returns why each series that is left out could not be read, or does not fit under the table's header. */
    public static Map<String, String> write(SeriesBatch batch, Writer out) {
        batch.requireSoundPlan();
        CurveTableWriter table = new CurveTableWriter(out);
        Map<String, String> failures = new LinkedHashMap<>();
        failures.putAll(batch.scheduler().all((index, log) -> batch.data().read(index, log), series -> {
            try {
                table.add(series);
            } catch (InputException unfit) {
                batch.log().failure(series.name(), unfit);
                failures.put(series.name(), PluginCall.reason(unfit));
            }
        }));
        return Collections.unmodifiableMap(failures);
    }
}
