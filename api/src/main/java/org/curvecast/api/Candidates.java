package org.curvecast.api;

import java.util.List;
import java.util.Optional;

/** Gives an estimator that composes others the installed estimators and transforms, and the engine's backtester. */
public interface Candidates {
    /** Knows no estimator. */
    Candidates NONE = new Candidates() {};

    /** Returns the names of the installed estimators in alphabetical order, without the asker and those that asked it. */
    default List<String> estimators() {
        return List.of();
    }

    /** Finds an installed estimator, to read its options and needs. */
    default Optional<Estimator> estimator(String name) {
        return Optional.empty();
    }

    /** Finds an installed transform, to read its options and needs. */
    default Optional<Transform> transform(String name) {
        return Optional.empty();
    }

    /**
     * Fits a candidate on the request's curves. The result applies and inverts the candidate's transforms by itself,
     * and may be put in a {@link State}. From 256 curves on, neighbouring origins share a fit, which then lacks fewer than
     * 1 in 64 of the curves, the latest. It forecasts from the whole history all the same.
     *
     * @throws InputException if the candidate is unknown or cannot be fitted
     */
    default Predictor fit(Candidate candidate) {
        throw new InputException("No estimator '" + candidate.estimator().name() + "' is installed.");
    }

    /**
     * Forecasts each of the last curves before the origin from what was known of it under the request's
     * {@link FitRequest#task() task}. Results are cached between fits. From 64 curves on, up to an eighth of the
     * curves share one fit, so a long backtest costs few.
     *
     * @param count how many curves to go back
     * @return the trials in order of time, without missing curves and those that too few curves precede
     * @throws InputException if the candidate is unknown or cannot be fitted
     */
    default List<Trial> backtest(Candidate candidate, int count) {
        return backtest(candidate, count, 0);
    }

    /** Backtests on the {@code count} curves that precede the last {@code skip}, as {@link #backtest} does on the last. */
    default List<Trial> backtest(Candidate candidate, int count, int skip) {
        throw new InputException("No estimator '" + candidate.estimator().name() + "' is installed.");
    }

    /** Returns for how many steps {@link #backtestAt} has trials: the request's horizon, but at most 16. */
    default int steps() {
        return 1;
    }

    /** Backtests on the last {@code count} curves as {@link #backtest} does, each forecast at a step from 1 to {@link #steps()}. */
    default List<Trial> backtestAt(int step, Candidate candidate, int count) {
        return backtest(candidate, count);
    }

    /** Returns whether the model has {@code across: series}, so that it may ask for pooled candidates. */
    default boolean offersAcrossSeries() {
        return false;
    }
}
