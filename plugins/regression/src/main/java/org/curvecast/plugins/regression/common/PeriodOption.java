package org.curvecast.plugins.regression.common;

import org.curvecast.api.Curves;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.numerics.PeriodDetector;

/** Settles the period of {@code ridge}, {@code kernel} and {@code seasonal-ar} from their option, the calendar or the curves. */
public final class PeriodOption {
    /** The option, which the three estimators declare alike. */
    public static final Option<Integer> OPTION = Option.integer("period", "After how many curves the season repeats.")
            .atLeast(1)
            .atMost(1_000_000)
            .automatic("from the calendar, or a clear cycle of up to 31 in numbered curves");

    private PeriodOption() {}

    /** Returns the period to fit with, which is 1 until the curves reach well into a second cycle. */
    public static int of(Options options, Curves curves) {
        int period = options.find(OPTION).orElseGet(() -> PeriodDetector.of(curves));
        return curves.size() >= period + (period <= 7 ? 3 : period) ? period : 1;
    }
}
