package org.curvecast.experiments;

import java.util.DoubleSummaryStatistics;

/** Collects independent replications of a figure, for their mean and its standard error. */
final class Tally {
    private final DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    private double squares;

    void add(double value) {
        values.accept(value);
        squares += value * value;
    }

    double mean() {
        return values.getAverage();
    }

    double least() {
        return values.getMin();
    }

    /** Returns the standard deviation of one replication, or 0 if there is only one. */
    double deviation() {
        long count = values.getCount();
        return count < 2 ? 0 : Math.sqrt(Math.max(0, squares - count * mean() * mean()) / (count - 1));
    }

    double standardError() {
        return deviation() / Math.sqrt((double) values.getCount());
    }
}
