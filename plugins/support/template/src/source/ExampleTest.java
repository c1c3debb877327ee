package {{package}};

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.Map;
import org.curvecast.api.*;
import org.curvecast.testkit.SourceContract;
import org.junit.jupiter.api.Test;

/** Inherits the tests that every source must pass. */
class {{Example}}Test extends SourceContract {
    @Override
    protected Source source() {
        return new {{Example}}();
    }

    @Test
    void withoutNoiseACurveIsOneWave() {
        Options options = Options.of(source(), Map.of("points", 4, "noise", 0));

        double[] curve = source().produce(SourceRequest.of(options, 1)).curves().curve(0);

        assertNotEquals(0, curve[1]);
        assertArrayEquals(new double[] {0, curve[1], 0, -curve[1]}, curve, 1e-12);
    }
}
