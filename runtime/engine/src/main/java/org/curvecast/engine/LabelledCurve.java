package org.curvecast.engine;

import java.util.Arrays;
import org.curvecast.data.Labels;

/** A forecast curve with the names of its series. */
final class LabelledCurve implements ForecastCurve {
    private final Labels labels;
    private final boolean timed;
    private final int index;
    private final int step;
    private final double[] values;
    private final double[] actual;

    /** Takes the actual values, or an empty array for a curve that lies ahead. */
    LabelledCurve(Labels labels, boolean timed, int index, int step, double[] values, double[] actual) {
        this.labels = labels;
        this.timed = timed;
        this.index = index;
        this.step = step;
        this.values = values;
        this.actual = actual;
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
        return values.clone();
    }

    @Override
    public double[] actual() {
        double[] padded = Arrays.copyOf(actual, values.length);
        Arrays.fill(padded, actual.length, padded.length, Double.NaN);
        return padded;
    }
}
