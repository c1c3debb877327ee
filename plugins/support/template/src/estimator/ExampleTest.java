package {{package}};

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import org.curvecast.api.*;
import org.curvecast.testkit.EstimatorContract;
import org.junit.jupiter.api.Test;

/** Inherits the tests that every estimator must pass. */
class {{Example}}Test extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new {{Example}}();
    }

    @Test
    void aDepartureThatHalvedGoesOnHalving() {
        Curves curves = Curves.of(new double[][] {{0, 10}, {8, 18}, {4, 14}});
        Options options = Options.of(estimator(), Map.of("memory", 4));

        double[][] forecasts = estimator().fit(FitRequest.of(curves, options)).forecast(ForecastRequest.of(curves, 2));

        // The level has moved a quarter of the way to the second curve, to {2, 12}, and the last curve lies 2 above.
        assertArrayEquals(new double[] {3, 13}, forecasts[0], 1e-12);
        assertArrayEquals(new double[] {2.5, 12.5}, forecasts[1], 1e-12);
    }
}
