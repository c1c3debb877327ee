package org.curvecast.engine.series;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.curvecast.data.panel.ClockRows;
import org.curvecast.data.panel.Series;
import org.curvecast.engine.backtest.OriginForecast;
import org.curvecast.engine.band.BandedCurve;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.plan.SummaryPlan;

/** A finished forecast of one curve, with its place in the series and what was observed of it. */
public final class LabelledCurve {
    private final int index;
    private final boolean hasTimes;
    private final Optional<LocalDateTime> issued;
    private final double[] known;
    private final int step;
    private final BandedCurve forecast;
    private final double[] actual;
    private final Optional<ClockRows> rows;
    private final List<SummaryEstimate> summaries;
    private final Supplier<List<SummaryEstimate>> headline;

    /**
     * Takes the actual values, or an empty array for a curve that lies ahead.
     *
     * @param sampled finishes the same forecast again, with paths
     */
    LabelledCurve(
            SeriesJob job,
            OriginForecast origin,
            Cutoff cutoff,
            int step,
            BandedCurve forecast,
            Supplier<BandedCurve> sampled,
            double[] actual) {
        this.index = cutoff.target() + step - 1;
        this.issued = cutoff.issued();
        // A stretched month's known points are not its real days.
        double[] begun = index != cutoff.origin()
                ? new double[0]
                : job.series()
                        .byDay()
                        .flatMap(Series::partial)
                        .filter(month -> index == job.size())
                        .map(month -> month.curve(0))
                        .orElse(job.begun(cutoff));
        // A transform may change the grid, whose points then have no times.
        this.hasTimes = origin.isOnDataScale()
                || forecast.values().length == job.series().curves().grid().size();
        this.step = step;
        this.rows = job.clockRows(origin, index, forecast);
        this.known = onRows(begun);
        this.actual = onRows(actual);
        BandedCurve whole = onRealIntervals(forecast);
        this.summaries = summarise(job, job.plan().summaries(), whole);
        if (job.isReconciled()) {
            // Reconciling cannot be done again for one series, and has drawn paths anyway.
            List<SummaryEstimate> drawn = summarise(job, SummaryEstimate.HEADLINE, whole);
            this.headline = () -> drawn;
        } else {
            this.headline = () -> summarise(job, SummaryEstimate.HEADLINE, onRealIntervals(sampled.get()));
        }
        // Only future curves keep paths.
        this.forecast = whole.keeping(actual.length == 0 ? job.plan().forecast().get(PipelineKeys.PATHS) : 0);
    }

    private BandedCurve onRealIntervals(BandedCurve curve) {
        return rows.map(real -> curve.map(values -> givingBackKnown(real.forecast(values))))
                .orElse(curve);
    }

    private List<SummaryEstimate> summarise(SeriesJob job, List<SummaryPlan> plans, BandedCurve curve) {
        return plans.isEmpty() || !hasTimes
                ? List.of()
                : SummaryEstimate.of(job, plans, curve, actual, headings(job, curve));
    }

    /** Draws paths, and returns the peak, its time and the total; none if a transform has changed the points. */
    public List<SummaryEstimate> headline() {
        return headline.get();
    }

    /** Returns the heading of each point, which for a real interval is that of its point on the grid. */
    private List<String> headings(SeriesJob job, BandedCurve curve) {
        List<String> grid = SummaryWindow.headings(job.series());
        return rows.map(real -> IntStream.range(0, curve.values().length)
                        .mapToObj(row -> grid.get(real.point(row)))
                        .toList())
                .orElse(grid);
    }

    /** Returns the summaries that the plan asks for; none if a transform has changed the points. */
    public List<SummaryEstimate> summaries() {
        return summaries;
    }

    private double[] onRows(double[] readings) {
        return readings.length == 0
                ? readings
                : rows.map(real -> real.readings(readings)).orElse(readings);
    }

    /** On the grid, a known point of a repeated hour is the mean of its two readings. */
    private double[] givingBackKnown(double[] values) {
        Arrays.setAll(values, row -> isKnown(row) ? known[row] : values[row]);
        return values;
    }

    /** Returns the real intervals that the points stand for, where they differ from the grid's. */
    public Optional<ClockRows> rows() {
        return rows;
    }

    /** Returns the place of this curve among those delivered from its origin, from 1. */
    public int step() {
        return step;
    }

    /** Returns the curve's index in its series. */
    public int index() {
        return index;
    }

    /** Returns when the forecast counts as made, unless the curves are only numbered. */
    public Optional<LocalDateTime> issued() {
        return issued;
    }

    /** Returns whether a point was known when the forecast was made, and is given back as it was read. */
    public boolean isKnown(int point) {
        return point < known.length && !Double.isNaN(known[point]);
    }

    /** Returns the forecast and its bands. */
    public BandedCurve forecast() {
        return forecast;
    }

    /** Returns whether the points are those of the series, and so have times. */
    public boolean hasTimes() {
        return hasTimes;
    }

    /** Returns what was observed at each point, and NaN where nothing was. */
    public double[] actual() {
        double[] padded = Arrays.copyOf(actual, forecast.values().length);
        Arrays.fill(padded, actual.length, padded.length, Double.NaN);
        return padded;
    }
}
