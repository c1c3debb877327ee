package org.curvecast.engine;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.SortedMap;
import org.curvecast.api.Band;

/** The forecast of one curve. Only the engine implements this. */
public sealed interface ForecastCurve permits ForecastCurveView {
    /** Returns the place of this curve among those of its forecast, from 1. With a lead, step 1 is the delivered curve. */
    int step();

    /** Returns the curve's label, such as {@code 2012-01-31}, {@code 2019} or {@code 183}. */
    String curve();

    /** Returns the time of a point, or its heading where curves have no dates; empty if the clocks skip that time. */
    String time(int point);

    /** Returns the day on which the curve starts, unless the curves are only numbered. */
    Optional<LocalDate> date();

    /** Returns the date and time of a point by the local clock; empty if it has no date, or the clocks skip it. */
    Optional<LocalDateTime> dateTime(int point);

    /** Returns {@link #dateTime} with its offset from UTC; empty also where the data has no zone. */
    Optional<OffsetDateTime> offsetDateTime(int point);

    /** Returns when the forecast counts as made, by the local clock; empty if the curves are only numbered. */
    Optional<LocalDateTime> issued();

    /** Returns {@link #issued} with its offset from UTC; empty also where the data has no zone. */
    Optional<OffsetDateTime> issuedWithOffset();

    /** Returns whether a point was already observed when the forecast was made, so that it is given back and not forecast. */
    boolean isObserved(int point);

    /** Returns the forecast at each point. */
    double[] values();

    /** Returns a band for each level; none if none was asked for, or the data has one curve. */
    List<Band> bands();

    /**
     * Returns the band at a level, in percent.
     *
     * @throws NoSuchElementException if there is none at that level
     */
    default Band band(double level) {
        return bands().stream()
                .filter(band -> band.level() == level)
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(
                        "The forecast has no " + Band.label(level) + "% band. Ask for it in forecast.levels."));
    }

    /** Returns the quantiles of {@code forecast.quantiles} at each point, by percentage; none if the data has one curve. */
    SortedMap<Double, double[]> quantiles();

    /**
     * Returns the paths of {@code forecast.paths}, as {@code [paths][points]}; none for a test curve. The i-th of each step
     * together are one path.
     */
    double[][] paths();

    /** Returns what was observed at each point, and NaN where nothing was. */
    double[] actual();

    /** Returns the summaries of {@code forecast.summaries}, in their order. */
    List<CurveSummary> summaries();

    /**
     * Returns the summaries {@code peak}, {@code peak-time} and {@code total}, in this order, whatever the pipeline asks
     * for; none if a transform has changed the points. Each call draws paths, so the registry must still be open.
     */
    List<CurveSummary> headline();

    /**
     * Returns a summary by its name.
     *
     * @throws NoSuchElementException if there is none of that name
     */
    default CurveSummary summary(String name) {
        return summaries().stream()
                .filter(summary -> summary.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new NoSuchElementException(
                        "The forecast has no summary '" + name + "'. Ask for it in forecast.summaries."));
    }
}
