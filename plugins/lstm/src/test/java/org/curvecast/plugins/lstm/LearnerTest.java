package org.curvecast.plugins.lstm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.bytedeco.javacpp.Pointer;
import org.curvecast.api.Context;
import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class LearnerTest {
    /** The loss of a step comes from Deeplearning4j's forward pass, and the error of a network from ours. */
    @Property(tries = 12, seed = "1")
    void thePlainForwardPassAgreesWithDeeplearning4j(
            @ForAll @IntRange(min = 1, max = 3) int layers,
            @ForAll @IntRange(min = 1, max = 9) int width,
            @ForAll @IntRange(min = 1, max = 4) int window,
            @ForAll Criterion loss) {
        Curves curves = Cases.chaotic(20);
        Scaling scaling = Scaling.fit(curves, Options.of(Cases.LSTM, Map.of()), Context.SILENT);
        Examples examples = new Examples(curves, 0, new Windows(window), scaling);
        SplittableRandom random = new SplittableRandom(width);
        Network layout = Network.initial(Cases.POINTS, width, layers, Cases.POINTS, random);
        float[] weights = FlatWeights.of(layout);
        for (int i = 0; i < weights.length; i++) {
            weights[i] = (float) random.nextGaussian();
        }
        Examples.Batch all = examples.batch(examples.shuffled(random), loss, 1.0 / Cases.POINTS);
        Backend.prepare();
        try (Learner learner = new Learner(FlatWeights.toNetwork(weights, layout), loss.isSquared(), 0.05)) {
            for (int step = 0; step < 2; step++) {
                double plain = examples.error(learner.network(), loss);
                assertThat(learner.step(all)).isCloseTo(plain, withinPercentage(1e-3));
            }
        }
    }

    /** The test's heap is fixed and touched in advance, so all that the process gains is native. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void fiftyFitsDoNotGrowNativeMemory() {
        // Each network has 4 MB of weights, and three times that in gradients and moments: 800 MB if none were freed.
        FitRequest request = Cases.request(Cases.chaotic(20), Map.of("width", 512, "epochs", 1, "retrain", false));
        long before = 0;
        for (int fit = 0; fit < 55; fit++) {
            Cases.LSTM.fit(request);
            before = fit == 4 ? Pointer.physicalBytes() : before;
        }
        assertThat((Pointer.physicalBytes() - before) >> 20).isLessThan(100);
    }
}
