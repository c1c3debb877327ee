package org.curvecast.api;

/** A measure of forecasts: a loss for each curve, and a way to combine the losses into a score. */
public interface Metric extends Extension {
    /** Returns the loss of one forecast curve. */
    Loss loss(LossRequest request);

    /** Combines losses, by default into their weighted mean. NaN means that there was nothing to score. */
    default double score(ScoreRequest request) {
        return request.mean();
    }

    /** Returns which scores are best. */
    default Goal goal() {
        return Goal.LOW;
    }
}
