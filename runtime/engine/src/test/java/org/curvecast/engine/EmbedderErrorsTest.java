package org.curvecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.curvecast.api.Estimator;
import org.curvecast.api.InputException;
import org.curvecast.api.Options;
import org.curvecast.api.Plugin;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.registry.Host;
import org.curvecast.registry.Registry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program with few plugins, or none. */
class EmbedderErrorsTest {
    private static final Estimator STEADY = new Toys.Toy("steady", fit -> Toys.constant(1, 2)) {
        @Override
        public Predictor restore(State state) {
            return Toys.constant(1, 2);
        }
    };

    @TempDir
    Path cache;

    private Registry only(Estimator... estimators) {
        return Registry.open(List.of(), Host.JPMS, cache).with(new Plugin() {
            @Override
            public List<Estimator> estimators() {
                return List.of(estimators);
            }
        });
    }

    private static Pipeline ramp(String... models) {
        return Pipeline.of("ramp", Toys.ramp(10)).withModels(models);
    }

    @Test
    void onlyABacktestNeedsAMetric() {
        try (Registry registry = only(STEADY)) {
            Curvecast engine = Curvecast.of(registry);
            Results predicted = engine.predict(engine.fit(ramp("steady")), Pipeline.of("ramp", Toys.ramp(12)));

            assertThat(List.of(engine.forecast(ramp("steady")), predicted))
                    .allSatisfy(results -> assertThat(
                                    results.model("steady").forecast().get(0).values())
                            .containsExactly(1, 2));
            assertThatThrownBy(() -> engine.run(ramp("steady")))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("curvecast-metrics");
        }
    }

    @Test
    void withNoPluginTheMessageSaysToAddOne() {
        try (Registry registry = only()) {
            assertThatThrownBy(() -> Curvecast.of(registry).forecast(ramp("auto")))
                    .hasMessageContaining("No plugin that offers estimators is loaded")
                    .hasMessageNotContaining("Remove it");
        }
    }

    @Test
    void aRunAfterClosingBlamesNoPlugin() {
        Registry registry = only();
        registry.close();

        assertThatThrownBy(() -> Curvecast.of(registry).forecast(ramp("auto")))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageStartingWith("The registry is closed.");
    }

    @Test
    void aModelThatLacksCurvesOrCrashesFailsAloneAndNoFlagIsNamed() {
        Estimator greedy = new Toys.Toy("greedy", fit -> Toys.constant(0, 0)) {
            @Override
            public int fewestCurves(Options options, Timeline timeline) {
                return 11;
            }
        };
        Estimator broken = new Toys.Toy("broken", fit -> {
            throw new ArithmeticException("oops");
        });
        try (Registry registry = only(STEADY, greedy, broken)) {
            Results results = Curvecast.of(registry).forecast(ramp("greedy", "steady", "broken"));

            assertThat(results.models()).extracting(ModelResult::name).containsExactly("steady");
            assertThat(results.failures().get("greedy")).contains("needs at least 11 curves");
            assertThat(results.failures().get("broken")).isEqualTo("java.lang.ArithmeticException: oops");
            assertThatThrownBy(() -> Curvecast.of(registry).forecast(ramp("greedy")))
                    .isInstanceOf(InputException.class);
        }
    }
}
