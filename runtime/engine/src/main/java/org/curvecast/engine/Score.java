package org.curvecast.engine;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How well a model forecast the test curves. */
public final class Score {
    private final int step;
    private final String metric;
    private final double value;

    Score(int step, String metric, double value) {
        this.step = step;
        this.metric = metric;
        this.value = value;
    }

    /** Returns the step of the forecasts, from 1. */
    public int step() {
        return step;
    }

    /** Returns the metric's name. */
    public String metric() {
        return metric;
    }

    /** Returns the score, or NaN if there was nothing to score. */
    public double value() {
        return value;
    }

    @Override
    @SuppressWarnings("exports") // Callers compile without the annotations.
    public boolean equals(@Nullable Object other) {
        return other instanceof Score that
                && step == that.step
                && metric.equals(that.metric)
                && Double.compare(value, that.value) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(step, metric, value);
    }

    @Override
    public String toString() {
        return metric + " at step " + step + ": " + value;
    }
}
