package org.curvecast.engine;

/**
 * How well a model forecast the test curves.
 *
 * @param step the step of the forecasts, from 1
 * @param metric the metric's name
 * @param value the score, or NaN if there was nothing to score
 */
public record Score(int step, String metric, double value) {}
