package org.curvecast.engine;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.curvecast.api.Band;
import org.curvecast.data.Labels;
import org.curvecast.data.Series;
import org.curvecast.engine.backtest.Issue;
import org.curvecast.engine.band.Outlook;

/** A forecast curve with the names of its series. */
final class LabelledCurve implements ForecastCurve {
    private final Labels labels;
    private final boolean timed;
    private final int index;
    private final int step;
    private final Outlook outlook;
    private final double[] actual;

    /** Takes the actual values, or an empty array for a curve that lies ahead. */
    LabelledCurve(Series series, Issue issue, int step, Outlook outlook, double[] actual) {
        this.labels = series.labels();
        // A transform may change the grid, whose points then have no times.
        this.timed = issue.isOnDataScale()
                || outlook.values().length == series.curves().grid().size();
        this.index = issue.index(step);
        this.step = step;
        this.outlook = outlook;
        this.actual = actual;
    }

    /** Returns the curves after a series, from an outlook for each step. */
    static List<ForecastCurve> ahead(Series series, Issue issue, List<Outlook> outlooks) {
        return IntStream.rangeClosed(1, outlooks.size())
                .<ForecastCurve>mapToObj(
                        step -> new LabelledCurve(series, issue, step, outlooks.get(step - 1), new double[0]))
                .toList();
    }

    @Override
    public int step() {
        return step;
    }

    @Override
    public String curve() {
        return labels.curve(index);
    }

    @Override
    public String time(int point) {
        return timed ? labels.time(index, point) : "";
    }

    @Override
    public double[] values() {
        return outlook.values().clone();
    }

    @Override
    public List<Band> bands() {
        return outlook.bands();
    }

    @Override
    public double[] actual() {
        double[] padded = Arrays.copyOf(actual, outlook.values().length);
        Arrays.fill(padded, actual.length, padded.length, Double.NaN);
        return padded;
    }
}
