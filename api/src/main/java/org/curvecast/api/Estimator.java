package org.curvecast.api;

import java.util.List;
import java.util.Map;

/** Fits a forecasting method to curves, which gives a {@link Predictor}. */
public interface Estimator extends Extension {
    /**
     * Fits the request's curves.
     *
     * @throws InputException if these curves or options cannot be fitted, saying why and what to change
     */
    Predictor fit(FitRequest request);

    /** Rebuilds a predictor from its {@link Predictor#state()}, so that it gives exactly the same forecasts. */
    Predictor restore(State state);

    /** Returns whether this uses covariates. If not, it is handed curves without them. By default it does if an option names one. */
    default boolean takesCovariates() {
        return options().stream().anyMatch(Option::namesCovariate);
    }

    /**
     * Returns the covariates that these options name. The engine reads them even if the pipeline does not list them, and
     * hands them to this estimator beside its others, but not to its candidates. By default they are the values of the options
     * that are declared as an {@link Option#covariate}.
     */
    default List<String> namedCovariates(Options options) {
        return options().stream()
                .filter(Option::namesCovariate)
                .flatMap(option -> options.find(option).stream())
                .map(Object::toString)
                .toList();
    }

    /** Returns whether an estimator that combines the installed ones should try this without being told to. */
    default boolean isDefaultCandidate() {
        return !isCostly() && sharing() != SeriesSharing.JOINT;
    }

    /**
     * Returns whether this only passes on a forecast that was made elsewhere, and comes as a covariate. The engine then
     * applies no transforms and no update from known points, and forecasts only as far as that covariate is known.
     */
    default boolean isOutsideForecast() {
        return false;
    }

    /** Returns how this can use the other series of the data. */
    default SeriesSharing sharing() {
        return SeriesSharing.NONE;
    }

    /**
     * Fits one predictor on several series, each of which has its own scale. Implement this if {@link #sharing()} is
     * {@code POOLED} or {@code JOINT}.
     *
     * @param series a request for each series, in the order of their names. They have the same grid, period,
     *     covariates, options and task. They may start and end apart, and have as little as one curve
     * @throws InputException if these curves or options cannot be fitted, saying why and what to change
     */
    default Predictor fitAcross(Map<String, FitRequest> series) {
        throw new InputException(name() + " cannot be fitted across series.");
    }

    /** Returns the fewest curves that can be fitted with these options. */
    default int fewestCurves(Options options, Timeline timeline) {
        return 1;
    }

    /** Returns whether a fit is too slow to repeat at every origin of a backtest. */
    default boolean isCostly() {
        return false;
    }

    /**
     * Fits requests that differ in their options alone. Override this if nested candidates can share work.
     *
     * @return one predictor per request, each agreeing with {@link #fit} to 1e-9
     */
    default List<Predictor> fitAll(List<FitRequest> requests) {
        return requests.stream().map(this::fit).toList();
    }

    /**
     * Fits again after more curves have arrived. Override this if an update is cheaper than a fit.
     *
     * @param previous what this estimator gave for the same options and the first of the request's curves, which are
     *     unchanged, as are their covariates; it must stay usable
     * @return a predictor that agrees with {@link #fit} to 1e-9, unless {@link #refitsExactly()} says otherwise
     */
    default Predictor refit(Predictor previous, FitRequest request) {
        return fit(request);
    }

    /**
     * Returns whether {@link #refit} agrees with a fresh fit, and does not only come close, as a warm start does. The engine
     * starts afresh after at most 16 refits in a row, and for the final forecast.
     */
    default boolean refitsExactly() {
        return true;
    }
}
