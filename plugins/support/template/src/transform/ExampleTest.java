package {{package}};

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Map;
import org.curvecast.api.*;
import org.curvecast.testkit.TransformContract;
import org.junit.jupiter.api.Test;

/** Inherits the tests that every transform must pass. */
class {{Example}}Test extends TransformContract {
    @Override
    protected Transform transform() {
        return new {{Example}}();
    }

    @Test
    void dampsBothSignsAlike() {
        Curves curves = Curves.of(new double[][] {{-3, 3, 6}});

        FittedTransform fitted = transform().fit(TransformRequest.of(curves, Options.of(transform(), Map.of())));

        // The mean size is 4, and asinh(3 / 4) = log(2).
        double[] expected = {-Math.log(2), Math.log(2), Math.log(1.5 + Math.sqrt(3.25))};
        assertArrayEquals(expected, fitted.apply(curves).curve(0), 1e-12);
    }
}
