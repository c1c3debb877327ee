package org.curvecast.library;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterContainer;
import org.curvecast.api.InputException;
import org.curvecast.api.Table;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.registry.Kind;
import org.curvecast.registry.Registry;

/** Runs every built-in estimator that is not costly on feeds that start late, end early and have gaps. */
class RaggedDataTest {
    private static final int POINTS = 4;
    private static final String JAVA_FAULT =
            "(?s).*(Exception|Error\\b|java\\.|--debug|out of bounds|\\bnull\\b|NaN).*";

    /** Opened once, so that the estimators' classes are loaded and compiled once. */
    private static final Registry PLUGINS = Registry.open();

    @AfterContainer
    static void close() {
        PLUGINS.close();
    }

    @Property(tries = 25, seed = "14", edgeCases = EdgeCasesMode.NONE, shrinking = ShrinkingMode.OFF)
    void everyModelGivesFiniteNumbersOrAPlainMessage(@ForAll long seed) {
        Random random = new Random(seed);
        String[] models = PLUGINS.names(Kind.ESTIMATOR).stream()
                .filter(name -> !PLUGINS.get(Kind.ESTIMATOR, name).isCostly())
                .toArray(String[]::new);
        assertThat(models).contains("auto", "ridge", "arh", "arbx", "stl-ets");
        int days = List.of(2, 4, 9, 16, 30, 45).get(random.nextInt(6));
        Pipeline pipeline = feed(random, days)
                .with("data.value", "load")
                .with("data.covariates", List.of("heat", "holiday"))
                .with("forecast.horizon", 1 + random.nextInt(3))
                .with("forecast.errors", 10)
                .with("backtest.test", Math.min(2, days / 4))
                .withModels(models)
                .with("models.given.covariates", List.of("heat"));
        Curvecast curvecast = Curvecast.of(PLUGINS).withThreads(1);

        int answered = check(() -> curvecast.run(pipeline));
        String saved = models[random.nextInt(models.length)];
        Pipeline newer = feed(random, days + random.nextInt(4));
        check(() -> curvecast.predict(curvecast.fit(pipeline, saved), newer));

        // Refusing everything would pass the checks above. Only given may, where its column has a gap.
        assertThat(answered).isGreaterThanOrEqualTo(days >= 30 ? models.length - 1 : 0);
    }

    /** Returns how many models gave a forecast. */
    private static int check(Supplier<Results> call) {
        Results results;
        try {
            results = call.get();
        } catch (InputException refused) {
            assertThat(refused.getMessage()).doesNotMatch(JAVA_FAULT);
            return 0;
        }
        Stream.concat(results.failures().values().stream(), results.warnings().stream())
                .forEach(message -> assertThat(message).doesNotMatch(JAVA_FAULT));
        for (ModelResult model : results.models()) {
            // auto outlives a member's fault, and only records it.
            assertThat(model.chosen().toString()).doesNotMatch(JAVA_FAULT);
            assertThat(model.forecast().isEmpty() && !model.name().equals("given"))
                    .isFalse();
            Stream.concat(model.forecast().stream(), model.backtest().stream())
                    .flatMap(curve -> Stream.concat(
                            Stream.of(curve.values()),
                            curve.bands().stream().flatMap(band -> Stream.of(band.lower(), band.upper()))))
                    .forEach(values ->
                            assertThat(Arrays.stream(values)).as(model.name()).allMatch(Double::isFinite));
        }
        return results.models().size();
    }

    /** Each column has its own start, end and gaps. A covariate may end before the values or days after them. */
    private static Pipeline feed(Random random, int days) {
        int size = (days + 4) * POINTS;
        boolean[][] known = {
            known(random, size, days * POINTS + random.nextInt(POINTS)),
            known(random, size, size - random.nextInt(7 * POINTS)),
            known(random, size, size - random.nextInt(7 * POINTS))
        };
        List<List<?>> rows = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            double heat = 20 + 5 * random.nextGaussian();
            int holiday = i / POINTS % 11 == 3 ? 1 : 0;
            double load = 100 + 10 * (i % POINTS) + heat - 30 * holiday + random.nextGaussian();
            rows.add(Arrays.asList(
                    LocalDateTime.of(2024, 1, 1, 0, 0).plusHours(24L / POINTS * i),
                    known[0][i] ? load : null,
                    known[1][i] ? heat : null,
                    known[2][i] ? holiday : null));
        }
        return Pipeline.ofTable("feed", Table.of(List.of("time", "load", "heat", "holiday"), rows));
    }

    private static boolean[] known(Random random, int size, int end) {
        boolean[] known = new boolean[size];
        Arrays.fill(known, 0, Math.max(0, end), true);
        Arrays.fill(known, 0, random.nextBoolean() ? 0 : random.nextInt(3 * POINTS), false);
        for (int gaps = random.nextInt(4); gaps > 0; gaps--) {
            // Gaps do most harm near the end.
            int from = random.nextBoolean() ? random.nextInt(size) : Math.max(0, end - 2 - random.nextInt(3 * POINTS));
            Arrays.fill(known, from, Math.min(size, from + 1 + random.nextInt(3 * POINTS)), false);
        }
        return known;
    }
}
