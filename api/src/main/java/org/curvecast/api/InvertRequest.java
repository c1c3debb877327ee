package org.curvecast.api;

/** Holds the arguments of {@link FittedTransform#invert}. */
public final class InvertRequest {
    private final Curves history;
    private final double[][] forecasts;

    private InvertRequest(Curves history, double[][] forecasts) {
        this.history = history;
        this.forecasts = forecasts;
    }

    /** Returns a request to invert forecasts of the curves that follow a history. */
    public static InvertRequest of(Curves history, double[][] forecasts) {
        return new InvertRequest(history, CurveArrays.copy(forecasts));
    }

    /**
     * Returns the curves up to the origin on the scale and grid that the forecasts must be brought back to: after any
     * earlier transforms, and before this one.
     */
    public Curves history() {
        return history;
    }

    /** Returns the forecasts on the transformed scale, as {@code [horizon][grid points]}. */
    public double[][] forecasts() {
        return CurveArrays.copy(forecasts);
    }

    /** Returns the {@link Timeline#position} of a row of {@link #forecasts()}. */
    public long position(int row) {
        return history.timeline().position(history.size() + row);
    }
}
