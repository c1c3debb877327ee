package org.curvecast.engine.backtest;

import org.curvecast.api.Curves;
import org.curvecast.api.Timeline;
import org.curvecast.data.Filling;

/**
 * A series as it was known at each origin. An origin is the number of curves before it.
 *
 * @param filling the series, with the way to fill its gaps
 * @param timeline its calendar
 * @param lead how many curves ahead the covariates count as known
 */
public record Past(Filling filling, Timeline timeline, int lead) {
    /** Returns the curves before an origin, filled from those alone. */
    public Curves before(int origin) {
        return filling.before(origin, lead);
    }
}
