package org.curvecast.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

class ArbxExperimentsIT {
    @Test
    void untruncatedErrorsFallAsTheRootOfNAndNoneReachesTheBound() {
        List<Table> tables = Quick.run(new ArbxSizes());
        assertThat(tables).hasSize(2).allSatisfy(table -> {
            assertThat(table.figure("With all components", 2500) / table.figure("With all components", 1500))
                    .isCloseTo(Math.sqrt(1500 / 2500.0), within(0.08));
            assertThat(table.figure("Mean error", 1500)).isLessThan(0.75 * table.figure("Forecasting zero", 1500));
            assertThat(table.figure("Largest error", 1500)).isLessThan(table.figure("Bound", 1500));
            assertThat(table.figure("Above bound", 1500)).isZero();
        });
        assertThat(tables.get(1).figure("Mean error", 2500))
                .isLessThan(tables.get(0).figure("Mean error", 2500));
    }

    @Test
    void errorsAboveTheBoundAreCounted() {
        ArbxStudy.Errors errors = new ArbxStudy.Errors();
        List.of(0.5, 1.0, 3.0, 0.1).forEach(error -> errors.add(error, 1));
        assertThat(errors.aboveBound()).hasToString("25.0%");
    }

    @Test
    void theGridBarelyChangesTheError() {
        Table table = Quick.run(new ArbxGrids(Long.MAX_VALUE)).get(0);
        assertThat(table.figure("Mean error", 82))
                .isCloseTo(table.figure("Mean error", 28), withinPercentage(10))
                .isLessThan(0.75 * table.figure("Forecasting zero", 82));
    }

    @Test
    void aSampleBeyondTheHeapNamesTheHeapThatItNeeds() {
        assertThat(Quick.run(new ArbxGrids(1 << 20)).get(0).markdown()).contains("| 82 | 5000 | 9.0% | needs -Xmx1g |");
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
