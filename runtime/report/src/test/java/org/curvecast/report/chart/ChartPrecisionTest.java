package org.curvecast.report.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChartPrecisionTest {
    @Test
    void theSpreadGetsFourDigitsWhateverTheLevel() {
        assertThat(ChartPrecision.of(List.of(new double[] {1000.1, 1000.9})).decimals())
                .isEqualTo(4);
        assertThat(ChartPrecision.of(List.of(new double[] {3e6, 9e6})).decimals())
                .isZero();
    }

    @Test
    void anOutlierCostsTheOtherValuesNoDigit() {
        double[] values =
                IntStream.range(0, 100).mapToDouble(i -> i == 7 ? 1e9 : i % 5).toArray();

        assertThat(ChartPrecision.of(List.of(values)).decimals()).isEqualTo(3);
    }

    @Test
    void whatIsNotFiniteBecomesAGap() {
        double[] values = {1.234, Double.NaN, -0.5, Double.POSITIVE_INFINITY, 1e20};

        assertThat(new ChartPrecision(2).pack(values)).isEqualTo("2H.7K.(1.0E22)");
    }

    @Test
    void changesAreWrittenAsInSourceMaps() {
        assertThat(new ChartPrecision(0).pack(new double[] {0, 1, 0, 16, 139})).isEqualTo("ACDgB2H");
    }
}
