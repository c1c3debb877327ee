package org.curvecast.engine.plan;

import java.util.List;
import org.curvecast.api.Amount;
import org.curvecast.api.Option;

/** The one declaration of the descriptor's keys that hold plain values. The data keys are the reader's. */
public final class PipelineKeys {
    /** The top level's {@code version}. */
    public static final Option<Integer> VERSION = Option.integer("version", "The version of the descriptor format.")
            .atLeast(1)
            .atMost(1)
            .byDefault(1);

    /** The top level's {@code seed}. */
    public static final Option<Integer> SEED =
            Option.integer("seed", "The seed of all randomness.").byDefault(1);

    /** The top level's {@code strict}. */
    public static final Option<Boolean> STRICT = Option.flag(
            "strict",
            "Whether a warning about the data, or the covariates of a forecast, ends the run with no forecast.");

    /** The plain keys of the top level. */
    public static final List<Option<?>> TOP = List.of(VERSION, SEED, STRICT);

    /** {@code backtest.test}. */
    public static final Option<Integer> TEST = Option.integer(
                    "test", "How many of the last curves to forecast, each from the curves before it; 0 for none.")
            .atLeast(0)
            .automatic("a fifth of the curves, at most 91");

    /** {@code backtest.validation}. */
    public static final Option<Integer> VALIDATION = Option.integer(
                    "validation", "How many curves before an origin serve for tuning and early stopping.")
            .atLeast(0)
            .automatic("a fifth of the curves before the test curves");

    /** {@code backtest.horizon}. */
    public static final Option<Integer> STEPS = Option.integer("horizon", "How many steps ahead to score.")
            .atLeast(1)
            .atMost(10_000)
            .byDefault(1);

    /** The word for a model that is fitted once. */
    public static final String NEVER = "never";

    /** {@code backtest.refit}. The planner refuses a share. */
    public static final Option<Amount> REFIT = Option.amount(
                    "refit", "After how many origins to fit again, or never.", NEVER)
            .automatic("at each origin, but costly models once");

    /** {@code backtest.covariates}. */
    public static final Option<String> COVARIATES = Option.word(
            "covariates",
            "Whether the covariates of a test curve are known, or the model must do without.",
            "known",
            "forecast");

    /** {@code backtest.scale}. */
    public static final Option<String> SCALE = Option.word(
            "scale", "Whether to score in the data's units, or after the shared transforms.", "data", "transformed");

    /** The word for the scheme that drops each training curve in turn. */
    public static final String LEAVE_ONE_OUT = "leave-one-out";

    /** {@code backtest.scheme}. */
    public static final Option<String> SCHEME = Option.word(
            "scheme",
            "Whether the origin rolls, or the last curve is forecast with each other one dropped in turn.",
            "rolling",
            LEAVE_ONE_OUT);

    /** {@code backtest.observed}. */
    public static final Option<Integer> OBSERVED = Option.integer(
                    "observed",
                    "How many of a test curve's first points are known when it is forecast. The rest are scored.")
            .atLeast(0)
            .byDefault(0);

    /** The plain keys under {@code backtest}; {@code metrics} stands beside them. */
    public static final List<Option<?>> BACKTEST =
            List.of(TEST, VALIDATION, STEPS, REFIT, OBSERVED, COVARIATES, SCALE, SCHEME);

    /** The metrics of a pipeline that names none. */
    public static final List<String> DEFAULT_METRICS = List.of("rmse", "mae");

    /** {@code forecast.horizon}. */
    public static final Option<Integer> HORIZON = Option.integer("horizon", "How many curves to forecast.")
            .atLeast(1)
            .atMost(10_000)
            .byDefault(1);

    /** {@code forecast.lead}. */
    public static final Option<String> LEAD = Option.text(
                    "lead", "How long before a curve starts its forecast is made, such as 14h or 2d.")
            .automatic("the next curve is forecast from the end of the data");

    /** {@code forecast.at}. */
    public static final Option<String> AT = Option.text(
                    "at", "When this forecast is made, such as 2024-05-06 10:00. What was unknown then is ignored.")
            .automatic("what the end of the data implies");

    /** {@code forecast.rows}. */
    public static final Option<String> ROWS = Option.word(
            "rows",
            "Whether every curve has the rows of the grid, or a day on which the clocks change has a row for each real interval.",
            "grid",
            "clock");

    /** {@code forecast.levels}.  */
    public static final Option<List<Double>> LEVELS = Option.numbers("levels", "The levels of the bands, in percent.")
            .above(0)
            .below(100)
            .byDefault(List.of(80.0, 95.0));

    /** {@code forecast.bands}. */
    public static final Option<String> BANDS = Option.word(
            "bands", "Whether a band is to hold each point, or the whole curve.", "pointwise", "simultaneous");

    /** {@code forecast.quantiles}. */
    public static final Option<List<Double>> QUANTILES = Option.numbers(
                    "quantiles", "The quantiles to give for each point, in percent.")
            .above(0)
            .below(100)
            .byDefault(List.of());

    /** {@code forecast.paths}. */
    public static final Option<Integer> PATHS = Option.integer(
                    "paths", "How many equally likely paths through the future curves to draw.")
            .atLeast(0)
            .atMost(100_000)
            .byDefault(0);

    /** {@code forecast.errors}. */
    public static final Option<Integer> ERRORS = Option.integer(
                    "errors", "How many of a model's latest errors its distribution and updates come from, at most.")
            .atLeast(1)
            .automatic("365, or 99 where one forecast has over 1000 values");

    /** {@code forecast.bounds.min}. */
    public static final Option<Double> MIN = Option.number("min", "The least value of forecasts and bands.")
            .automatic("0 while no value before the origin is negative");

    /** {@code forecast.bounds.max}. */
    public static final Option<Double> MAX =
            Option.number("max", "The greatest value of forecasts and bands.").automatic("no limit");

    /** The plain keys under {@code forecast}; {@code bounds} stands beside them. */
    public static final List<Option<?>> FORECAST =
            List.of(HORIZON, LEAD, AT, ROWS, LEVELS, BANDS, QUANTILES, PATHS, ERRORS);

    private PipelineKeys() {}

    /** Returns the values that a key allows, in words. Those of {@link #REFIT} are fewer than its type's. */
    public static String allowed(Option<?> option) {
        return option.equals(REFIT) ? "a count from 1, or " + NEVER : option.allowed();
    }
}
