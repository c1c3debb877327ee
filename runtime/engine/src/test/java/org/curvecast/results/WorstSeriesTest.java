package org.curvecast.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WorstSeriesTest {
    @Property(tries = 20, seed = "22")
    void theWorstFiftyWereAdmittedWhicheverModelLeadsAndMostOthersWereNot(@ForAll long seed, @ForAll boolean relative) {
        Random random = new Random(seed);
        List<SeriesScores> all = IntStream.range(0, 1500)
                .mapToObj(i -> series("s" + i, relative, random))
                .toList();
        WorstSeries worst = new WorstSeries();

        Set<SeriesScores> admitted =
                Set.copyOf(all.stream().filter(worst::admit).toList());

        assertThat(admitted)
                .containsAll(CrossSeriesRanking.of(all).finished().subList(0, 50))
                .hasSizeLessThan(500);
    }

    /** Scores are coarse, so that many tie, and now and then a model fails. */
    private static SeriesScores series(String name, boolean relative, Random random) {
        Map<String, String> failed = random.nextInt(100) == 0 ? Map.of("a", "It broke.") : Map.of();
        List<SeriesScores.ModelScore> scores = Stream.of("a", "b")
                .filter(model -> !failed.containsKey(model))
                .map(model -> {
                    double score = 1 + random.nextInt(60);
                    return new SeriesScores.ModelScore(model, score, score, relative ? score / 30 : Double.NaN);
                })
                .toList();
        return new SeriesScores(name, Optional.empty(), "rmse", scores, failed, List.of(), 0);
    }
}
