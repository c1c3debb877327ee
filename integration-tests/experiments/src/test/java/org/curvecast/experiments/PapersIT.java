package org.curvecast.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The quick modes. Expected figures are the papers', or were computed from the same formulas in NumPy. */
class PapersIT {
    private static Table quick(Experiment experiment) {
        return Quick.run(experiment).get(0);
    }

    @Test
    void onSimulatedCurvesEveryModelScoresAboutAsTheMean() {
        List<Table> tables = Quick.run(new SimulatedArh());
        Table table = tables.get(0);

        assertThat(tables.get(1).figure("Least")).isGreaterThan(tables.get(1).figure("Paper's ARH"));

        assertThat(table.figure("arh")).isCloseTo(table.figure("mean"), withinPercentage(5));
        assertThat(table.figure("lstm-1")).isCloseTo(table.figure("mean"), withinPercentage(5));
        assertThat(table.figure("best constant")).isLessThan(table.figure("mean"));
    }

    @Test
    void onNonlinearCurvesTheLossMakesThePapersGap() {
        Table table = quick(new NonlinearArh());

        assertThat(table.figure("Ours", "arh")).isCloseTo(1.235, withinPercentage(15));
        assertThat(table.figure("Ours", "lstm-1")).isCloseTo(0.647, withinPercentage(15));
        assertThat(table.figure("Ours", "best constant")).isCloseTo(0.647, withinPercentage(15));
        assertThat(table.figure("Ours", "lstm-1-mse")).isGreaterThan(1);
    }

    @Test
    void elNinoScoresAsInNumPy() {
        Table table = quick(new ElNino());

        assertThat(table.figure("Ours", "arh-k1")).isCloseTo(0.246, within(0.001));
        assertThat(table.figure("Ours", "mean")).isCloseTo(0.247, within(0.001));
        assertThat(table.figure("Ours", "lstm-1")).isLessThan(0.301);
    }

    @Test
    void whereThePastHelpsTheNetworkLearnsWithItsDefaults() {
        Table table = quick(new NinoRegions());

        assertThat(table.figure("mean")).isCloseTo(0.301, within(0.001));
        assertThat(table.figure("With the best k in hindsight")).isCloseTo(0.219, within(0.001));
        assertThat(table.figure("lstm with defaults")).isLessThan(0.95 * table.figure("mean"));
    }

    @Test
    void baselsBaselinesScoreAsInNumPy() {
        Table table = quick(new Basel());

        assertThat(table.figure("Ours", "mean")).isCloseTo(0.223, within(0.001));
        assertThat(table.figure("Ours", "best constant")).isCloseTo(0.217, within(0.001));
    }

    @Test
    void operatorErrorsAreNearThePapers() {
        Table table = quick(new SfarOperator());

        for (String norm : new String[] {"0.1", "0.5", "0.9"}) {
            assertThat(table.figure("moments", norm))
                    .isCloseTo(table.figure("Paper's MME", norm), withinPercentage(25));
            assertThat(table.figure("least-squares", norm))
                    .isCloseTo(table.figure("Paper's ULSE", norm), withinPercentage(25));
            assertThat(table.figure("predictive-factors", norm))
                    .isCloseTo(table.figure("Paper's KOE", norm), withinPercentage(15));
            assertThat(table.figure(SfarOperator.MISALIGNED, norm, 200, 2))
                    .isCloseTo(table.figure("Paper's ULSE", norm, 200, 2), withinPercentage(25));
        }
    }

    @Test
    void pedestriansScoreAsInNumPyAndASecondComponentDoesNoHarm() {
        Table table = quick(new Pedestrians());

        assertThat(table.figure("RMSE", "moments", 1)).isCloseTo(5.37, within(0.01));
        assertThat(table.figure("RMSE", "seasonal-naive")).isCloseTo(7.10, within(0.01));
        assertThat(table.figure("RMSE", "moments", 2)).isLessThan(6.08);
        assertThat(table.markdown())
                .contains("| 114.03 / 133.10 |")
                .containsPattern("24.55 / 24.70 \\| [0-9.]+ / 24\\.");
    }

    @Test
    void shapeKeepsPeaksThatArhFlattens() {
        assertThat(quick(new ShapeSimulated()).figure("Distance over arh's", "shape"))
                .isLessThan(0.5);
    }

    @Test
    void shapeAndArhAreAboutEqualOnElNino() {
        Table table = quick(new ShapeElNino());

        assertThat(table.figure("Distance over arh's", "shape")).isBetween(0.85, 1.15);
        assertThat(table.figure("RMSE over arh's", "shape")).isBetween(0.85, 1.15);
    }
}
