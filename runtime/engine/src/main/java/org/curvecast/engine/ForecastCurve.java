package org.curvecast.engine;

import java.util.List;
import org.curvecast.api.Band;

/** The forecast of one curve. Only the engine implements this. */
public sealed interface ForecastCurve permits LabelledCurve {
    /** Returns how many curves after its origin this one lies, from 1. */
    int step();

    /** Returns the curve's label, such as {@code 2012-01-31}, {@code 2019} or {@code 183}. */
    String curve();

    /** Returns the time of a point, or its heading where curves have no dates; empty if the clocks skip that time. */
    String time(int point);

    /** Returns the forecast at each point. */
    double[] values();

    /** Returns a band for each level; none if none was asked for, or the data has one curve. */
    List<Band> bands();

    /** Returns what was observed at each point, and NaN where nothing was. */
    double[] actual();
}
