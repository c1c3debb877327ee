package {{package}};

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.curvecast.api.*;
import org.curvecast.testkit.MetricContract;
import org.junit.jupiter.api.Test;

/** Inherits the tests that every metric must pass. */
class {{Example}}Test extends MetricContract {
    @Override
    protected Metric metric() {
        return new {{Example}}();
    }

    @Test
    void aShortfallCostsMoreThanAnExcess() {
        Curves actual = Curves.of(new double[][] {{10, 10}});
        Options options = Options.of(metric(), Map.of("penalty", 3));

        Loss loss = metric().loss(LossRequest.of(actual, new double[] {8, 11}, actual, options));

        assertEquals(Loss.of(3 * 2 + 1, 2), loss);
    }
}
