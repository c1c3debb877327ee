package org.curvecast.engine;

import org.curvecast.data.Labels;

/** A forecast curve with the names of its series. */
final class LabelledCurve implements ForecastCurve {
    private final Labels labels;
    private final int index;
    private final int step;
    private final double[] values;
    private final double[] actual;

    LabelledCurve(Labels labels, int index, int step, double[] values, double[] actual) {
        this.labels = labels;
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
        return labels.time(index, point);
    }

    @Override
    public double[] values() {
        return values.clone();
    }

    @Override
    public double[] actual() {
        return actual.clone();
    }
}
