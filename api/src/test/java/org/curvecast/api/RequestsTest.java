package org.curvecast.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RequestsTest {
    private static final Options NONE = Options.of("test", List.of(), Map.of());
    private static final Curves TEN = Curves.of(Grid.even(2), Timeline.yearly(2000), new double[10][2]);

    @Test
    void aFitValidatesOnTheLastFifthByDefault() {
        Validation validation = FitRequest.of(TEN, NONE).validation();
        assertThat(validation.start()).isEqualTo(8);
        assertThat(validation.size()).isEqualTo(2);
        assertThat(validation.training().size()).isEqualTo(8);
    }

    @Test
    void changingOnePartOfAFitRequestKeepsTheOthers() {
        Context context = new Context() {};
        Candidates candidates = new Candidates() {};
        FitRequest request = FitRequest.of(TEN, NONE)
                .withSeed(7)
                .withContext(context)
                .withCandidates(candidates)
                .withValidation(Validation.ofLast(3, TEN))
                .withOptions(NONE);
        assertThat(request.seed()).isEqualTo(7);
        assertThat(request.context()).isSameAs(context);
        assertThat(request.candidates()).isSameAs(candidates);
        assertThat(request.validation().size()).isEqualTo(3);
    }

    @Test
    void aForecastNeedsAHorizon() {
        assertThatThrownBy(() -> ForecastRequest.of(TEN, 0)).hasMessageContaining("at least 1");
    }

    @Test
    void forecastsToInvertFollowTheHistory() {
        assertThat(InvertRequest.of(TEN, new double[2][2]).position(1)).isEqualTo(2011);
    }

    @Test
    void aTrialHasErrorsOnlyWhereSomethingWasObserved() {
        Curves curves = Curves.of(new double[][] {{0, 0}, {5, Double.NaN}}).withValues(new double[][] {{0, 0}, {5, 6}});
        Trial trial = Trial.of(new double[] {3, 3}, curves, 1);
        assertThat(trial.position()).isEqualTo(2);
        assertThat(trial.errors()[0]).isEqualTo(2);
        assertThat(trial.errors()[1]).isNaN();
        assertThatThrownBy(() -> Trial.of(new double[3], curves, 1)).hasMessageContaining("3 values");
    }

    @Test
    void lossesPoolByWeightAndNothingScoresNaN() {
        assertThat(ScoreRequest.of(List.of(Loss.of(6, 3), Loss.of(10)), NONE).mean())
                .isEqualTo(4);
        assertThat(ScoreRequest.of(List.of(Loss.of(0, 0)), NONE).mean()).isNaN();
    }

    @Test
    void goalsRankScoresAndPutNaNLast() {
        List<Double> scores = List.of(Double.NaN, 0.7, 0.95, 0.85);
        Function<Goal, Stream<Double>> ranking =
                goal -> scores.stream().sorted(Comparator.comparingDouble(goal::badness));
        assertThat(ranking.apply(Goal.LOW)).containsExactly(0.7, 0.85, 0.95, Double.NaN);
        assertThat(ranking.apply(Goal.HIGH)).containsExactly(0.95, 0.85, 0.7, Double.NaN);
        assertThat(ranking.apply(Goal.near(0.8))).containsExactly(0.85, 0.7, 0.95, Double.NaN);
    }

    @Test
    void aRefusalKeepsItsMessageWhenSerialized() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(new InputException(List.of(new Problem("a", "One."), Problem.of("Two."))));
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            assertThat(((InputException) in.readObject()).problems()).containsExactly(Problem.of("One.\nTwo."));
        }
    }
}
