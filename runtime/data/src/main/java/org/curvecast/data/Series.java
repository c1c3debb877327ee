package org.curvecast.data;

import java.util.Optional;
import org.curvecast.api.Curves;

/**
 * One series as it was read: nothing is filled yet, so unobserved points are NaN.
 *
 * @param name the name of the value column
 * @param curves the curves before the first step to forecast. Their covariates reach as far as the data has them, and
 *     the lead is that many curves
 * @param partial the curve after those, if its first points were observed: one curve on the same grid
 * @param labels what to call curves and points in the outputs
 * @param reading how the data was understood
 * @param byDay for months, which are stretched to 31 days: the series before that, with NaN on days that a month lacks
 */
public record Series(
        String name, Curves curves, Optional<Curves> partial, Labels labels, Reading reading, Optional<Series> byDay) {
    /** Makes a series that is not stretched. */
    public Series(String name, Curves curves, Optional<Curves> partial, Labels labels, Reading reading) {
        this(name, curves, partial, labels, reading, Optional.empty());
    }
}
