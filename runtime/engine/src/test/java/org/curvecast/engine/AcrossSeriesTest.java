package org.curvecast.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.Predictor;
import org.curvecast.api.SeriesSharing;
import org.curvecast.api.State;
import org.curvecast.api.Table;
import org.curvecast.engine.Toys.Toy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Meters whose daily level walks at random, each on its own scale, from 1 January 2024. */
class AcrossSeriesTest {
    private static final LocalDateTime START = LocalDateTime.of(2024, 1, 1, 0, 0);

    private final AtomicInteger fits = new AtomicInteger();
    private final Curvecast engine = Curvecast.of(
            new Toys(new Pooled("pooled", SeriesSharing.POOLED), new Pooled("joint", SeriesSharing.JOINT)));

    /** Repeats the last curve, but for the first point: the sum of all the values that the fit saw, or of the related series' last ones. */
    private final class Pooled extends Toy {
        private final SeriesSharing sharing;

        Pooled(String name, SeriesSharing sharing) {
            super(name, fit -> Toys.constant());
            this.sharing = sharing;
        }

        @Override
        public SeriesSharing sharing() {
            return sharing;
        }

        @Override
        public Predictor fitAcross(Map<String, FitRequest> series) {
            fits.incrementAndGet();
            double sum = series.values().stream()
                    .flatMap(request -> Arrays.stream(request.curves().toArray()))
                    .flatMapToDouble(Arrays::stream)
                    .sum();
            return restore(State.empty().with("sum", sum));
        }

        @Override
        public Predictor restore(State state) {
            return new Predictor() {
                @Override
                public double[][] forecast(ForecastRequest request) {
                    double[][] curves = Toys.drift(request, 0);
                    curves[0][0] = sharing == SeriesSharing.POOLED
                            ? state.number("sum")
                            : request.related().values().stream()
                                    .mapToDouble(history -> history.value(history.size() - 1, 0))
                                    .sum();
                    return curves;
                }

                @Override
                public State state() {
                    return state;
                }
            };
        }
    }

    private final List<List<Object>> rows = new ArrayList<>();

    private void meter(String name, int from, int to, double scale) {
        Random random = new Random(name.hashCode());
        double level = 100;
        for (int day = from; day < to; day++) {
            level += random.nextGaussian();
            for (int j = 0; j < 4; j++) {
                rows.add(Arrays.asList(START.plusDays(day).plusHours(6L * j), name, scale * (level + 0.1 * j)));
            }
        }
    }

    private Pipeline meters(String model) {
        return Pipeline.ofTable("meters", Table.of(List.of("time", "meter", "load"), rows))
                .with("data.series", "meter")
                .with("models", List.of(Map.of("use", model, "across", "series")));
    }

    private Map<String, ModelResult> run(Pipeline pipeline) throws IOException {
        Map<String, ModelResult> results = new HashMap<>();
        engine.runEach(pipeline, one -> results.put(one.series(), one.models().get(0)));
        return results;
    }

    private double sumBefore(int day) {
        return rows.stream()
                .filter(row -> ((LocalDateTime) row.get(0)).isBefore(START.plusDays(day)))
                .mapToDouble(row -> (Double) row.get(2))
                .sum();
    }

    @Test
    void oneFitAtEachTimeSeesAllSeriesUpToThenAndNothingLater() throws IOException {
        meter("early", 0, 30, 1);
        meter("late", 10, 40, 50);
        Map<String, ModelResult> results =
                run(meters("pooled").with("backtest.test", 2).with("forecast.levels", List.of()));

        assertThat(results.get("early").forecast().get(0).values()[0]).isCloseTo(sumBefore(30), withinPercentage(1e-9));
        assertThat(results.get("late").backtest().get(0).values()[0]).isCloseTo(sumBefore(38), withinPercentage(1e-9));
        assertThat(fits).hasValue(6);
    }

    @Test
    void aJointModelReadsEverySeriesAlsoFromASavedModel() throws IOException {
        meter("a", 0, 20, 1);
        meter("b", 0, 20, 10);
        SavedModel saved = engine.fit(meters("joint").with("data.to", "2024-01-15"));
        List<Double> firsts = new ArrayList<>();
        engine.predictEach(
                saved,
                meters("joint"),
                one -> firsts.add(one.models().get(0).forecast().get(0).values()[0]));

        double last = (Double) rows.get(76).get(2) + (Double) rows.get(156).get(2);
        assertThat(firsts).containsExactly(last, last);
    }

    @Test
    void aSeriesOfAWeekAndOneThatWasNeverSeenBorrowTheirBands() throws IOException {
        IntStream.range(0, 40).forEach(i -> meter("old" + i, 0, 60, 1 + i));
        SavedModel saved = engine.fit(meters("pooled"));
        meter("new", 53, 60, 1000);
        List<ForecastCurve> forecasts = new ArrayList<>(
                run(meters("pooled").with("backtest.test", 0)).get("new").forecast());
        engine.predictEach(
                saved,
                meters("pooled").with("data.where", "meter=new"),
                one -> forecasts.addAll(one.models().get(0).forecast()));

        // The level moves by a normal step of 1000, whose central 80% span 2563. A week tells its size only roughly.
        assertThat(forecasts)
                .hasSize(2)
                .allSatisfy(next -> assertThat(
                                next.band(80).upper()[1] - next.band(80).lower()[1])
                        .isBetween(1300.0, 5000.0));
    }

    @Test
    void aModelThatCannotIsRefusedWithThoseThatCan() {
        meter("a", 0, 20, 1);

        assertThat(engine.validate(meters("drift")))
                .singleElement()
                .asString()
                .contains("drift cannot be fitted across series", "joint, pooled");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mint", "bottom-up", "none"})
    void aClusterFitsOnlyOnItsLeaderAndGivesTheNumbersOfOneMachine(String reconcile) throws IOException {
        meter("a", 0, 40, 1);
        meter("b", 5, 39, 50);
        meter("c", 0, 40, 3);
        Pipeline plain = meters("pooled").with("backtest.test", 2);
        Pipeline pipeline = reconcile.isEmpty() ? plain : plain.with("totals.reconcile", reconcile);
        Map<String, ModelResult> expected = run(pipeline);
        List<String> names = List.of("a", "b", "c");
        Function<String, Pipeline> one = name -> pipeline.withSeries(
                name,
                Table.of(
                        List.of("time", "meter", "load"),
                        rows.stream().filter(row -> row.get(1).equals(name)).toList()));
        Map<String, ModelResult> results = new HashMap<>();

        engine.group(pipeline, names, one)
                .lead(
                        true,
                        (brief, last) -> {
                            int before = fits.get();
                            List<byte[]> replies = new ArrayList<>();
                            names.forEach(name -> results.put(
                                    name,
                                    engine.group(pipeline, names, one)
                                            .work(brief, one.apply(name), replies::add)
                                            .models()
                                            .get(0)));
                            assertThat(fits).hasValue(before);
                            return replies;
                        },
                        total -> results.put(total.series(), total.models().get(0)));

        assertThat(results).containsOnlyKeys(expected.keySet());
        expected.forEach((name, model) -> {
            ForecastCurve curve = results.get(name).forecast().get(0);
            assertThat(curve.values()).isEqualTo(model.forecast().get(0).values());
            assertThat(curve.bands().get(0).upper())
                    .isEqualTo(model.forecast().get(0).bands().get(0).upper());
        });
    }
}
