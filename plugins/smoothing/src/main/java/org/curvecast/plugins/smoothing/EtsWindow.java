package org.curvecast.plugins.smoothing;

import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.api.State;

/** Takes the latest curves of a history for smoothing, and leaves out their outliers if asked. */
record EtsWindow(int size, int period, boolean robust) {
    static EtsWindow restore(State state) {
        return new EtsWindow(state.integer("size"), state.integer("period"), state.integer("robust") == 1);
    }

    State state() {
        return State.empty().with("size", size).with("period", period).with("robust", robust ? 1 : 0);
    }

    /** Returns the window's curves end to end, with NaN for a gap. Missing curves at the end do not count to its size. */
    double[] line(Curves curves) {
        int end = curves.size();
        while (end > 0 && curves.isMissing(end - 1)) {
            end--;
        }
        if (end == 0) {
            throw new InputException(
                    "No curve has an observed value, so there is nothing to smooth. Give more curves.");
        }
        int from = Math.max(0, end - size);
        int points = curves.grid().size();
        double[] line = new double[(curves.size() - from) * points];
        for (int t = from; t < curves.size(); t++) {
            System.arraycopy(curves.curve(t), 0, line, (t - from) * points, points);
            for (int j = 0; j < points && !curves.isComplete(t); j++) {
                if (!curves.isObserved(t, j)) {
                    line[(t - from) * points + j] = Double.NaN;
                }
            }
        }
        if (robust) {
            OutlierRemover.remove(line, points, period);
        }
        return line;
    }

    /** Returns the window's curves with every gap bridged. */
    double[][] bridgedRows(Curves curves) {
        int points = curves.grid().size();
        double[] bridged = SeasonalGapFiller.bridged(line(curves), List.of(points));
        double[][] rows = new double[bridged.length / points][];
        Arrays.setAll(rows, t -> Arrays.copyOfRange(bridged, t * points, (t + 1) * points));
        return rows;
    }

    /** Returns the window's curves with their gaps bridged, but a row of NaN for a missing curve or a wild one. */
    double[][] rows(Curves curves) {
        int points = curves.grid().size();
        double[] line = line(curves);
        double[] bridged = SeasonalGapFiller.bridged(line, List.of(points));
        double[][] rows = new double[line.length / points][];
        Arrays.setAll(rows, t -> {
            boolean missing = Arrays.stream(line, t * points, (t + 1) * points).allMatch(Double::isNaN);
            return Arrays.copyOfRange(missing ? line : bridged, t * points, (t + 1) * points);
        });
        return rows;
    }
}
