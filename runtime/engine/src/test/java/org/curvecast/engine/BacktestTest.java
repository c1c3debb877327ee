package org.curvecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.curvecast.api.Candidate;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Extension;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.Problem;
import org.curvecast.api.Timeline;
import org.curvecast.engine.Toys.Toy;
import org.junit.jupiter.api.Test;

class BacktestTest {
    /** Forecasts how many curves it was fitted on, and where its validation stretch ends. */
    private static Predictor sizes(FitRequest fit) {
        return Toys.constant(fit.curves().size(), fit.validation().curves().size());
    }

    private static Pipeline ramp(String... models) {
        return Pipeline.of("ramp", Toys.ramp(40))
                .withModels(models)
                .with("backtest.test", 5)
                .with("forecast.levels", List.of());
    }

    private static ModelResult only(Pipeline pipeline, Extension... more) {
        return Curvecast.of(new Toys(more)).run(pipeline).models().get(0);
    }

    private static List<Double> point(List<ForecastCurve> curves, int index) {
        return curves.stream().map(curve -> curve.values()[index]).toList();
    }

    @Test
    void forecastsEachTestCurveFromTheCurvesBeforeIt() {
        ModelResult result = only(ramp("drift").with("backtest.horizon", 2).with("backtest.metrics", List.of("mae")));

        assertThat(point(result.backtest(), 0)).containsExactly(34., 35., 36., 37., 38., 34., 35., 36., 37.);
        assertThat(result.backtest())
                .extracting(ForecastCurve::curve)
                .containsExactly("36", "37", "38", "39", "40", "37", "38", "39", "40");
        assertThat(result.scores()).containsExactly(new Score(1, "mae", 1), new Score(2, "mae", 2));
        assertThat(result.forecast().get(0).values()).containsExactly(39, 139);
    }

    @Test
    void refitsAsOftenAsAsked() {
        Toy sizes = new Toy("sizes", BacktestTest::sizes);

        assertThat(point(only(ramp("sizes"), sizes).backtest(), 0)).containsExactly(35., 36., 37., 38., 39.);
        assertThat(point(only(ramp("sizes").with("backtest.refit", 2), sizes).backtest(), 0))
                .containsExactly(35., 35., 37., 37., 39.);
        assertThat(point(
                        only(ramp("sizes").with("backtest.refit", "never"), sizes)
                                .backtest(),
                        0))
                .containsOnly(35.);
    }

    @Test
    void fitsACostlyModelOnce() {
        Toy costly = new Toy("costly", BacktestTest::sizes) {
            @Override
            public boolean isCostly() {
                return true;
            }
        };

        assertThat(point(only(ramp("costly"), costly).backtest(), 0)).containsOnly(35.);
    }

    @Test
    void holdsOutAGivenValidationStretchOfASingleFitButNotOfTheForecast() {
        ModelResult result = only(
                ramp("sizes").with("backtest.refit", "never").with("backtest.validation", 10),
                new Toy("sizes", BacktestTest::sizes));

        assertThat(result.backtest().get(4).values()).containsExactly(25, 35);
        assertThat(result.forecast().get(0).values()).containsExactly(40, 40);
    }

    @Test
    void tunesBeforeTheTestAndAgainForTheForecast() {
        double[][] rows = new double[40][];
        Arrays.setAll(rows, t -> new double[] {t < 35 ? t : 34 + 3 * (t - 34), 0});
        Pipeline pipeline = Pipeline.of("bend", Curves.of(rows))
                .with("models", List.of(Map.of("use", "drift", "tune", Map.of("shift", List.of(0, 1, 3)))))
                .with("backtest", Map.of("test", 5, "validation", 5));

        assertThat(only(pipeline).chosen())
                .containsEntry("backtest", Map.of("shift", 1.0))
                .containsEntry("shift", 3.0);
    }

    @Test
    void fitsTransformsOnTheCurvesBeforeEachOriginAndInvertsThem() {
        Pipeline pipeline = ramp("zero").with("transforms", List.of("centre"));

        assertThat(point(
                        only(pipeline, new Toy("zero", fit -> Toys.constant(0, 0)))
                                .backtest(),
                        0))
                .containsExactly(17., 17.5, 18., 18.5, 19.);
    }

    @Test
    void scoresAfterTheSharedTransformsIfAskedEvenAModelWithItsOwn() {
        Pipeline pipeline = ramp().with(
                        "models", List.of("drift", Map.of("use", "drift", "name", "bare", "transforms", List.of())))
                .with("transforms", List.of("centre"))
                .with("backtest.scale", "transformed");

        assertThat(Curvecast.of(new Toys()).run(pipeline).models()).hasSize(2).allSatisfy(result -> {
            assertThat(result.backtest().get(0).values()).containsExactly(34 - 17, 134 - 17);
            assertThat(result.backtest().get(0).actual()).containsExactly(35 - 17, 135 - 17);
            assertThat(result.forecast().get(0).values()).containsExactly(39, 139);
        });
    }

    @Test
    void leavesEachCurveOutInTurnAndForecastsTheLast() {
        Toy sum = new Toy(
                "sum",
                fit -> Toys.constant(
                        IntStream.range(0, fit.curves().size())
                                .filter(t -> !fit.curves().isMissing(t))
                                .sum(),
                        fit.curves().value(0, 0)));
        ModelResult result =
                only(Pipeline.of("ramp", Toys.ramp(5)).withModels("sum").with("backtest.scheme", "leave-one-out"), sum);

        assertThat(point(result.backtest(), 0)).containsExactly(6., 5., 4., 3.);
        assertThat(point(result.backtest(), 1)).containsExactly(1., 0., 0., 0.);
        assertThat(result.backtest()).extracting(ForecastCurve::curve).containsOnly("5");
        assertThat(result.scores().get(0).value()).isEqualTo((2 + 1 + 0 + 1) / 4.0);
    }

    @Test
    void showsCovariatesAheadOnlyWhenTheyCountAsKnown() {
        Toy peek =
                new Toy(
                        "peek",
                        fit -> Toys.predictor(request -> new double[][] {
                            {
                                request.history().covariates().get(0).curves().size()
                                        - request.history().size(),
                                0
                            }
                        })) {
                    @Override
                    public boolean takesCovariates() {
                        return true;
                    }
                };
        Curves curves = Toys.ramp(40).withCovariates(List.of(new Covariate("w", Toys.ramp(40))), 0);
        Pipeline pipeline = Pipeline.of("ramp", curves).withModels("peek", "drift");
        Curvecast engine = Curvecast.of(new Toys(peek));
        Results known = engine.run(pipeline);

        assertThat(point(known.models().get(0).backtest(), 0)).containsOnly(1.);
        assertThat(point(known.models().get(0).forecast(), 0)).containsOnly(0.);
        assertThat(known.models().get(1).remarks()).containsExactly("without covariates");
        assertThat(known.caveats()).hasSize(1);
        assertThat(point(
                        engine.run(pipeline.with("backtest.covariates", "forecast"))
                                .models()
                                .get(0)
                                .backtest(),
                        0))
                .containsOnly(0.);
    }

    @Test
    void letsAModelThatThrowsOrReturnsNaNFailAlone() {
        Toy thrower = new Toy("thrower", fit -> {
            throw new NoClassDefFoundError("gone");
        });
        Toy nan = new Toy("nan", fit -> Toys.constant(0, Double.NaN));
        Toy narrow = new Toy("narrow", fit -> Toys.constant(0));
        Results results = Curvecast.of(new Toys(thrower, nan, narrow)).run(ramp("thrower", "drift", "nan", "narrow"));

        assertThat(results.models()).extracting(ModelResult::name).containsExactly("drift");
        assertThat(results.failures().get("thrower")).contains("gone");
        assertThat(results.failures().get("nan")).contains("NaN at step 1, point 1");
        assertThat(results.failures().get("narrow")).contains("1 points, not 2");
    }

    @Test
    void listsTooFewCurvesBesideOtherProblems() {
        Toy hungry = new Toy("hungry", BacktestTest::sizes) {
            @Override
            public int fewestCurves(Options options, Timeline timeline) {
                return 38 + options.get(Toys.SHIFT).intValue();
            }
        };

        assertThat(Curvecast.of(new Toys(hungry)).validate(ramp("hungry", "drfit")))
                .extracting(Problem::message)
                .hasSize(2)
                .anyMatch(message -> message.contains("Did you mean 'drift'"))
                .anyMatch(message -> message.contains("needs at least 38 curves") && message.contains("leaves 35"));
        assertThat(Curvecast.of(new Toys(hungry)).validate(ramp("hungry").set("models.0.with.shift=500")))
                .singleElement()
                .extracting(Problem::message)
                .asString()
                .contains("538 curves", "because of 'shift: 500");
    }

    @Test
    void givesAComposingEstimatorItsCandidatesErrorsAndFitsEachOriginOnce() {
        AtomicInteger fits = new AtomicInteger();
        Toy counted = new Toy("counted", fit -> {
            fits.incrementAndGet();
            return Toys.predictor(request -> Toys.drift(request, 0));
        });
        Toy corrected = new Toy("corrected", fit -> {
            Candidate candidate = Candidate.of("counted");
            double bias = fit.candidates().backtest(candidate, 10).stream()
                    .mapToDouble(trial -> trial.errors()[0])
                    .average()
                    .orElseThrow();
            Predictor inner = fit.candidates().fit(candidate);
            return Toys.predictor(request -> Curves.of(inner.forecast(request))
                    .map(value -> value + bias)
                    .toArray());
        });
        ModelResult result = only(ramp("corrected").with("transforms", List.of("centre")), counted, corrected);

        assertThat(point(result.backtest(), 0)).containsExactly(35., 36., 37., 38., 39.);
        assertThat(fits).hasValue(16);
    }

    @Property(tries = 20, seed = "1")
    void givesTheSameNumbersOnAnyNumberOfThreads(@ForAll @IntRange(min = 2, max = 6) int threads, @ForAll int seed) {
        // Its refit differs from its fit, as rounding would make it.
        Toy noisy = new Toy("noisy", fit -> Toys.constant(new Random(fit.seed()).nextDouble(), 0)) {
            @Override
            public Predictor refit(Predictor previous, FitRequest request) {
                return Toys.constant(previous.forecast(ForecastRequest.of(request.curves(), 1))[0][0] + 1, 0);
            }
        };
        Curvecast engine = Curvecast.of(new Toys(noisy));
        Pipeline pipeline = ramp("noisy").with("seed", seed).with("backtest.test", 35);

        assertThat(point(
                        engine.withThreads(threads)
                                .run(pipeline)
                                .models()
                                .get(0)
                                .backtest(),
                        0))
                .isEqualTo(point(
                        engine.withThreads(1).run(pipeline).models().get(0).backtest(), 0))
                .doesNotHaveDuplicates();
    }

    @Test
    void stopsWhenItsCallerIsInterrupted() {
        Thread caller = Thread.currentThread();
        Toy interrupting = new Toy("interrupting", fit -> {
            caller.interrupt();
            while (true) {
                fit.context().checkCancelled();
            }
        });

        assertThatThrownBy(() -> only(ramp("interrupting"), interrupting)).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
    }
}
