package org.curvecast.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.LossRequest;
import org.curvecast.api.Metric;
import org.curvecast.api.Options;
import org.curvecast.api.Sample;
import org.curvecast.numerics.Vectors;
import org.curvecast.registry.Kind;
import org.junit.jupiter.api.Test;

class ArbxExperimentsIT {
    @Test
    void untruncatedErrorsFallAsTheRootOfNAndNoneReachesTheBoundOnAnyGrid() {
        List<Table> tables = Quick.run(new ArbxSimulation());
        Table table = tables.get(0);

        for (int smoothness = 1; smoothness <= 2; smoothness++) {
            assertThat(table.figure("With all components", smoothness, 5000)
                            / table.figure("With all components", smoothness, 1500))
                    .isCloseTo(Math.sqrt(1500 / 5000.0), within(0.12));
            assertThat(table.figure("Mean error", smoothness, 1500))
                    .isLessThan(0.8 * table.figure("Forecasting zero", smoothness, 1500));
            assertThat(table.figure("Largest error", smoothness, 1500))
                    .isLessThan(table.figure("Bound", smoothness, 1500));
            assertThat(table.figure("Above bound", smoothness, 1500)).isZero();
        }
        assertThat(tables.get(1).figure("Observed curve, M of one curve", 1500)).isBetween(15.0, 85.0);
        assertThat(tables.get(2).figure("Mean error", 1, 82))
                .isCloseTo(tables.get(2).figure("Mean error", 1, 28), withinPercentage(20));
    }

    @Test
    void theFitFromSumsOnSinesIsThatOfArbx() {
        Estimator arbx = Quick.LAB.registry().get(Kind.ESTIMATOR, "arbx");
        Metric besov = Quick.LAB.registry().get(Kind.METRIC, "besov");
        for (int points : new int[] {28, 64, 244}) {
            Sample sample = ArbxSimulation.sample(Quick.LAB, 1, points, 402, 1);
            Curves curves = sample.curves();
            ArbxProcess process = new ArbxProcess(sample.truth());
            ArbxMoments moments = new ArbxMoments(sample.truth());
            moments.extendTo(100);
            moments.extendTo(400);

            double[] forecast = moments.fit(process, List.of(5)).get(0).apply(moments.row(399));

            double[] expected = arbx.fit(
                            FitRequest.of(curves.first(400), Options.of(arbx, Map.of("components", 5, "finest", 6))))
                    .forecast(ForecastRequest.of(curves.first(400), 1))[0];
            double error = besov.loss(LossRequest.of(
                            curves.first(401), expected, curves.first(400), Options.of(besov, Map.of("finest", 6))))
                    .total();
            assertThat(process.norm(Vectors.minus(forecast, moments.row(400)))).isCloseTo(error, within(1e-4));
        }
    }

    // The expected values come from SciPy's Lyapunov solver and PyWavelets, on the paper's matrices.
    @Test
    void theConditionsAgreeWithAnIndependentComputation() {
        List<Table> tables = Quick.run(new ArbxConditions());
        Table condition = tables.get(0);
        assertThat(condition.figure("Ratio 1", 1500L)).isCloseTo(54_870.108, withinPercentage(0.001));
        assertThat(condition.figure("Ratio 2", 130_000L)).isCloseTo(109_242.98, withinPercentage(0.001));
        assertThat(condition.figure("x 1", 1500L))
                .isCloseTo(Math.log(1500) / Math.pow(54_870.108, 2), withinPercentage(0.01));
        assertThat(tables.get(1).figure("Smoothness 1", 100)).isCloseTo(1.5502, within(1e-4));
        assertThat(tables.get(1).figure("Smoothness 2", 175)).isCloseTo(0.4191, within(1e-3));
    }

    @Test
    void theRoadsideIsHarderToForecastThanTheCountrysideUnderEveryRule() {
        Table errors = Quick.run(new ArbxPm10()).get(0);
        List<String> rules = List.of("log2-sqrt", "log", "log-5/2");
        assertThat(rules)
                .allSatisfy(rule -> assertThat(errors.figure(rule, "gui")).isGreaterThan(errors.figure(rule, "ail")));
        assertThat(rules.stream().map(rule -> errors.figure(rule, "gui"))).doesNotHaveDuplicates();
    }
}
