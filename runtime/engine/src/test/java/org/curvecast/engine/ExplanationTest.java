package org.curvecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.Table;
import org.junit.jupiter.api.Test;

/** What a report asks of a forecast once its run has ended. */
class ExplanationTest {
    private static final int DAYS = 70;

    /** Forecasts twice the latest heat that it is given, less 5 under cloud. */
    private static final Estimator LINEAR =
            new Toys.Toy(
                    "linear",
                    fit -> Toys.predictor(request -> {
                        double[] curve = new double[2];
                        for (Covariate covariate : request.history().covariates()) {
                            double weight =
                                    Map.of("heat", 2.0, "sky=cloud", -5.0).getOrDefault(covariate.name(), 0.0);
                            Curves own = covariate.curves();
                            request.context().forEach(2, j -> curve[j] += weight * own.value(own.size() - 1, j));
                        }
                        return Collections.nCopies(request.horizon(), curve).toArray(double[][]::new);
                    })) {
                @Override
                public boolean takesCovariates() {
                    return true;
                }
            };

    /** The heat is the number of the day, and 100 more in the afternoon. Only the day after the data is cloudy. */
    private static Pipeline days() {
        Random random = new Random(1);
        List<List<?>> rows = new ArrayList<>();
        for (int i = 0; i < 2 * DAYS + 2; i++) {
            int day = i / 2;
            rows.add(Arrays.asList(
                    LocalDate.of(2024, 1, 1).atStartOfDay().plusHours(12L * i),
                    day < DAYS ? 2 * (day + 100 * (i % 2)) + random.nextGaussian() : null,
                    day + 100 * (i % 2),
                    day == DAYS || day == 1 ? "cloud" : day == 2 ? "rain" : "clear"));
        }
        return Pipeline.ofTable("days", Table.of(List.of("time", "load", "heat", "sky"), rows))
                .with("data.value", "load")
                .with("data.covariates", List.of("heat", "sky"))
                .with("backtest.test", 5)
                .withModels("linear", "drift");
    }

    private static Results run(Pipeline pipeline) {
        return Curvecast.of(new Toys(LINEAR)).withThreads(2).run(pipeline);
    }

    @Test
    void aCovariateAddsItsWeightTimesItsDistanceFromTheMedianOfItsWeekday() {
        Results results = run(days());
        List<CovariateEffect> effects = results.model("linear").covariateEffects();

        assertThat(results.history().usualCurves()).containsExactly(21, 28, 35, 42, 49, 56, 63);
        assertThat(effects).extracting(CovariateEffect::name).containsExactly("heat", "sky");
        assertThat(effects.get(0).values()).containsExactly(70, 170);
        assertThat(effects.get(0).usual()).containsExactly(42, 142);
        assertThat(effects.get(0).added()).containsExactly(56, 56);
        assertThat(effects.get(1).added()).containsExactly(-5, -5);
        assertThat(results.model("drift").covariateEffects()).isEmpty();
    }

    @Test
    void aLaggedCovariateIsChangedInItsLastKnownCurve() {
        CovariateEffect heat = run(days().with("data.lagged", List.of("heat")).with("data.covariates", List.of("sky")))
                .model("linear")
                .covariateEffects()
                .stream()
                .filter(effect -> effect.name().equals("heat"))
                .findFirst()
                .orElseThrow();

        assertThat(heat.curve()).isEqualTo("2024-03-10");
        assertThat(heat.added()).containsExactly(54, 54);
    }

    @Test
    void theHeadlineIsWhatAskingForItsSummariesWouldGive() {
        Pipeline plain = days().with("forecast.horizon", 2);
        ModelResult asked = run(plain.with("forecast.summaries", List.of("peak", "peak-time", "total")))
                .model("drift");
        ModelResult unasked = run(plain).model("drift");

        assertThat(unasked.forecast().get(1).summaries()).isEmpty();
        assertThat(unasked.forecast().get(1).headline())
                .usingRecursiveComparison()
                .withEqualsForType((one, other) -> Double.compare(one, other) == 0, Double.class)
                .isEqualTo(asked.forecast().get(1).summaries());
        assertThat(unasked.backtest().get(0).headline().get(2).actual())
                .isCloseTo(Arrays.stream(unasked.backtest().get(0).actual()).sum(), within(1e-9));
    }
}
