package org.curvecast.engine.backtest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.curvecast.api.Loss;
import org.junit.jupiter.api.Test;

class DieboldMarianoTest {
    private static List<Optional<Loss>> losses(double... values) {
        return Arrays.stream(values)
                .mapToObj(value -> Optional.of(Loss.of(value)))
                .toList();
    }

    @Test
    void equalsDmTestOfTheRPackageForecast() {
        // dm.test(c(1, 3, 2, 5, 4, 2.5), c(2, 2, 1, 2, 3, 1), h = 1, power = 1)
        assertThat(DieboldMariano.pValue(losses(1, 3, 2, 5, 4, 2.5), losses(2, 2, 1, 2, 3, 1)))
                .hasValueCloseTo(0.0931126045685, within(1e-10));
    }

    @Test
    void findsNoGapBetweenEqualLossesAndSaysNothingOfOneCurve() {
        assertThat(DieboldMariano.pValue(losses(1, 2, 3), losses(1, 2, 3))).hasValue(1);
        assertThat(DieboldMariano.pValue(losses(1), losses(2))).isEmpty();
    }
}
