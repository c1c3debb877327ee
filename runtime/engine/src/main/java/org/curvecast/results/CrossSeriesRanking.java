package org.curvecast.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.curvecast.results.SeriesScores.ModelScore;

/**
 * Ranks models across series by scores that have no unit, and the series by how badly the leading model did on them.
 *
 * <p>A model that failed on a series, or got no score where others did, comes last there. So failing on the hard series
 * does not pay. A model that was not tried on a series is not counted there.
 */
public final class CrossSeriesRanking {

    private final List<ModelStanding> models;
    private final List<SeriesScores> series;

    private CrossSeriesRanking(List<ModelStanding> models, List<SeriesScores> series) {
        this.models = models;
        this.series = series;
    }

    /** Returns the models, best first. */
    public List<ModelStanding> models() {
        return models;
    }

    /** Returns the series, worst first: those that failed, those on which the leader failed, and then by the leader's score. */
    public List<SeriesScores> series() {
        return series;
    }

    /**
     * How one model did over all series. A mean of nothing is NaN.
     */
    public static final class ModelStanding {

        private final String model;
        private final List<Double> relatives;
        private final double relative;
        private final double meanRank;
        private final double won;
        private final int ran;
        private final int failed;

        private ModelStanding(
                String model,
                List<Double> relatives,
                double relative,
                double meanRank,
                double won,
                int ran,
                int failed) {
            this.model = model;
            this.relatives = relatives;
            this.relative = relative;
            this.meanRank = meanRank;
            this.won = won;
            this.ran = ran;
            this.failed = failed;
        }

        /** Returns its name. */
        public String model() {
            return model;
        }

        /** Returns its relative score on each series that has one. */
        public List<Double> relatives() {
            return relatives;
        }

        /** Returns the geometric mean of its relative scores. */
        public double relative() {
            return relative;
        }

        /** Returns its mean rank, where models that tie share their ranks. */
        public double meanRank() {
            return meanRank;
        }

        /** Returns the share of its ranked series on which it was best, where models that tie share the win. */
        public double won() {
            return won;
        }

        /** Returns on how many series it ran to the end. */
        public int ran() {
            return ran;
        }

        /** Returns on how many series it failed. */
        public int failed() {
            return failed;
        }
    }

    /** Ranks series that are given in the order of the data, which settles ties. */
    public static CrossSeriesRanking of(List<SeriesScores> series) {
        Map<String, StandingSums> tallies = new LinkedHashMap<>();
        for (SeriesScores each : series) {
            List<ModelScore> field = new ArrayList<>(each.models());
            each.failedModels()
                    .keySet()
                    .forEach(name -> field.add(new ModelScore(name, Double.NaN, Double.NaN, Double.NaN)));
            field.forEach(entry ->
                    tallies.computeIfAbsent(entry.model(), StandingSums::new).add(entry, field, each));
        }
        // NaN sorts last, and ties with itself.
        List<ModelStanding> models = tallies.values().stream()
                .map(StandingSums::standing)
                .sorted(Comparator.comparingDouble(ModelStanding::relative)
                        .thenComparingDouble(ModelStanding::meanRank)
                        .thenComparingInt(ModelStanding::failed))
                .toList();
        return new CrossSeriesRanking(models, models.isEmpty() ? series : worstFirst(series, models.get(0)));
    }

    private static List<SeriesScores> worstFirst(List<SeriesScores> series, ModelStanding leader) {
        boolean relative = !Double.isNaN(leader.relative());
        Comparator<SeriesScores> bestFirst = Comparator.<SeriesScores, Boolean>comparing(
                        each -> each.failure().isPresent())
                .thenComparing(each -> each.failedModels().containsKey(leader.model()))
                .thenComparingDouble(each -> each.score(leader.model())
                        .map(entry -> relative ? entry.relative() : entry.badness())
                        .filter(value -> !value.isNaN())
                        .orElse(Double.NEGATIVE_INFINITY));
        return series.stream().sorted(bestFirst.reversed()).toList();
    }

    /** Returns the first model. There is one unless every series failed. */
    public ModelStanding leader() {
        return models.get(0);
    }

    /** Returns whether any series has a score. */
    public boolean isRanked() {
        return !Double.isNaN(leader().meanRank());
    }

    /** Returns whether the models are ranked by relative scores, which only a metric of errors has. */
    public boolean isRelative() {
        return !Double.isNaN(leader().relative());
    }

    /** Returns the name of the first metric. */
    public String metric() {
        return series.stream()
                .map(SeriesScores::metric)
                .filter(name -> !name.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Returns the series that gave no results. */
    public List<SeriesScores> failed() {
        return series.stream().filter(each -> each.failure().isPresent()).toList();
    }

    /** Returns the other series, worst first. */
    public List<SeriesScores> finished() {
        return series.stream().filter(each -> each.failure().isEmpty()).toList();
    }

    /** Returns whether no series and no model failed. */
    public boolean isComplete() {
        return failed().isEmpty() && models.stream().allMatch(model -> model.failed() == 0);
    }

    private static final class StandingSums {
        private final String model;
        private final List<Double> relatives = new ArrayList<>();
        private double ranks;
        private double wins;
        private int ranked;
        private int ran;
        private int failed;

        StandingSums(String model) {
            this.model = model;
        }

        void add(ModelScore entry, List<ModelScore> field, SeriesScores series) {
            if (series.failedModels().containsKey(model)) {
                failed++;
            } else {
                ran++;
            }
            if (series.best().isEmpty()) {
                return;
            }
            long better =
                    field.stream().filter(other -> order(other, entry) < 0).count();
            long level =
                    field.stream().filter(other -> order(other, entry) == 0).count();
            ranked++;
            ranks += better + (level + 1) / 2.0;
            wins += better == 0 ? 1.0 / level : 0;
            // A ratio is missing for one model alone if its score is negative, and then the series is left out.
            if (field.stream().allMatch(other -> Double.isNaN(other.score()) || !Double.isNaN(other.relative()))) {
                relatives.add(Double.isNaN(entry.score()) ? penalty(field) : entry.relative());
            }
        }

        /** Adding zero makes -0.0 equal to 0.0. */
        private static int order(ModelScore one, ModelScore other) {
            return Double.compare(one.badness() + 0.0, other.badness() + 0.0);
        }

        /** Returns the worst relative score of a series, or the baseline's if that is worse. */
        private static double penalty(List<ModelScore> field) {
            DoubleStream scored =
                    field.stream().mapToDouble(ModelScore::relative).filter(value -> !Double.isNaN(value));
            return scored.reduce(1, Math::max);
        }

        ModelStanding standing() {
            double logarithm =
                    relatives.stream().mapToDouble(Math::log).average().orElse(Double.NaN);
            return new ModelStanding(
                    model, List.copyOf(relatives), Math.exp(logarithm), ranks / ranked, wins / ranked, ran, failed);
        }
    }
}
