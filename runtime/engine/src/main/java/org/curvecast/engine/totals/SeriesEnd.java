package org.curvecast.engine.totals;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.curvecast.data.panel.Series;

/**
 * Says where the readings of a series end.
 *
 * @param position the place in the calendar after its last whole curve
 * @param known how many first points of the curve there are known
 */
public record SeriesEnd(long position, int known) implements Serializable {
    static final Comparator<SeriesEnd> ORDER =
            Comparator.comparingLong(SeriesEnd::position).thenComparingInt(SeriesEnd::known);

    static SeriesEnd of(Series series) {
        double[] begun = series.byDay()
                .orElse(series)
                .partial()
                .map(last -> last.curve(0))
                .orElse(new double[0]);
        int known = begun.length;
        while (known > 0 && Double.isNaN(begun[known - 1])) {
            known--;
        }
        return new SeriesEnd(series.curves().timeline().position(series.curves().size()), known);
    }

    /** Returns how many whole curves of a series lie before this end. */
    int curvesOf(Series series) {
        return (int) (position - series.curves().timeline().position(0));
    }

    /** Returns a series that ends here or later as far as this end. */
    public Series cut(Series series) {
        if (equals(of(series))) {
            return series;
        }
        // A month is cut on its real days, and then stretched again.
        return series.byDay().isEmpty()
                ? series.endingAt(curvesOf(series), known)
                : series.endingAt(curvesOf(series), known).withJoined(List.of(), series.joined(), series.reading());
    }
}
