package org.curvecast.engine.series;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.ForecastTask;
import org.curvecast.api.Loss;
import org.curvecast.engine.backtest.ForecastAndActual;
import org.curvecast.engine.backtest.ForecastFinisher;
import org.curvecast.engine.backtest.KnownCurves;
import org.curvecast.engine.backtest.MetricScorer;
import org.curvecast.engine.backtest.OriginForecast;
import org.curvecast.engine.backtest.RollingOriginErrors;
import org.curvecast.engine.band.BandedCurve;
import org.curvecast.engine.band.StepErrors;
import org.curvecast.engine.model.ModelSpec;
import org.curvecast.engine.work.RunContext;

/** Forecasts the test curves with one model, and scores the forecasts. */
final class ModelBacktest {
    /** Enough paths to tell whether a test curve's peak and total fell within their ranges. */
    private static final int HEADLINE_PATHS = 100;

    private final SeriesJob job;
    private final RunContext context;
    private final List<LabelledCurve> curves = new ArrayList<>();
    private final List<StepScore> scores = new ArrayList<>();
    private final Map<String, Object> tuned = new LinkedHashMap<>();
    private List<Optional<Loss>> leadingLosses = List.of();

    ModelBacktest(SeriesJob job, RollingOriginCache rolling, RunContext context) {
        this.job = job;
        this.context = context;
        if (job.test() > 0) {
            run(rolling);
        }
    }

    List<LabelledCurve> curves() {
        return List.copyOf(curves);
    }

    List<StepScore> scores() {
        return List.copyOf(scores);
    }

    Map<String, Object> tuned() {
        return tuned;
    }

    /** Returns the loss of each test curve by the first metric at step 1. */
    List<Optional<Loss>> leadingLosses() {
        return leadingLosses;
    }

    /** One finished forecast of a test curve, with its loss by each metric. */
    private record Scored(LabelledCurve curve, List<Optional<Loss>> losses) {}

    private void run(RollingOriginCache rolling) {
        int first = job.size() - job.test();
        List<Cutoff> cutoffs = IntStream.range(first, job.size())
                .mapToObj(job.timing()::ofTest)
                .toList();
        ModelSpec spec = rolling.spec(rolling.inputs().tested(cutoffs.get(0)), job.firstTestOrigin());
        tuned.putAll(rolling.tuned(spec));
        // Tasks differ where the calendar does: a Monday's forecast knows all of Friday, a Tuesday's part of Monday.
        Map<ForecastTask, List<Cutoff>> tasks =
                cutoffs.stream().collect(Collectors.groupingBy(Cutoff::task, LinkedHashMap::new, Collectors.toList()));
        List<Scored> all = tasks.values().stream()
                .flatMap(same -> deliver(same, spec, rolling).stream())
                .sorted(Comparator.comparingInt(
                                (Scored scored) -> scored.curve().step())
                        .thenComparingInt(scored -> scored.curve().index()))
                .toList();
        all.forEach(scored -> curves.add(scored.curve()));
        if (!job.leavesOneOut()) {
            CoverageCheck.warning(curves, job.levels()).ifPresent(context::warn);
        }
        all.stream()
                .collect(Collectors.groupingBy(scored -> scored.curve().step(), TreeMap::new, Collectors.toList()))
                .forEach(this::combine);
    }

    /** Makes, finishes and scores the forecasts at some cutoffs that have the same task. */
    private List<Scored> deliver(List<Cutoff> cutoffs, ModelSpec spec, RollingOriginCache rolling) {
        KnownCurves past = rolling.inputs().tested(cutoffs.get(0));
        List<OriginForecast> forecasts = rolling.test(past, spec);
        ForecastFinisher finisher = job.finisher(spec.estimator(), past, job.bounds(), job.steps())
                .reconciledBy(job.reconciler(rolling.modelName(), "test"));
        RollingOriginErrors errors = new RollingOriginErrors(
                job.needsErrors(cutoffs.get(0)) ? rolling.beforeTest(past, spec) : List.of(),
                past,
                finisher.bounds(),
                job.size());
        Map<Integer, Cutoff> byOrigin = cutoffs.stream().collect(Collectors.toMap(Cutoff::origin, cutoff -> cutoff));
        List<OriginForecast> wanted = forecasts.stream()
                .filter(raw -> byOrigin.containsKey(raw.origin()))
                .toList();
        Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
        List<List<Scored>> scored = context.workers().map(wanted.size(), i -> {
            OriginForecast raw = wanted.get(i);
            Cutoff cutoff = Objects.requireNonNull(byOrigin.get(raw.origin()));
            int steps = Math.min(job.steps(), job.size() - cutoff.target());
            Optional<List<StepErrors>> borrowed = job.needsErrors(cutoff) && raw.isOnDataScale()
                    ? rolling.borrowed(past, spec, raw.origin(), past.skipped() + job.steps(), errors.at(1))
                    : Optional.empty();
            BiFunction<ForecastFinisher, RunContext, List<BandedCurve>> finish = (how, told) -> how.finish(
                    raw,
                    steps,
                    raw.origin(),
                    step -> borrowed.map(all -> all.get(step - 1)).orElseGet(() -> errors.at(step)),
                    job.begun(cutoff),
                    told);
            List<BandedCurve> finished = finish.apply(finisher, context.warningTo(warnings::add));
            Supplier<List<BandedCurve>> sampled =
                    () -> finish.apply(finisher.withPaths(HEADLINE_PATHS), context.afterwards());
            return IntStream.range(0, steps)
                    .mapToObj(h -> score(
                            raw,
                            cutoff,
                            h + 1,
                            finished.get(h),
                            () -> sampled.get().get(h),
                            past))
                    .toList();
        });
        warnings.forEach(context::warn);
        return scored.stream().flatMap(List::stream).toList();
    }

    private Scored score(
            OriginForecast raw,
            Cutoff cutoff,
            int step,
            BandedCurve forecast,
            Supplier<BandedCurve> sampled,
            KnownCurves past) {
        ForecastAndActual whole = ForecastAndActual.of(raw, cutoff.skipped() + step, forecast, past);
        ForecastAndActual unknown = step == 1 && job.observed() > 0 ? whole.after(job.observed()) : whole;
        LabelledCurve curve = new LabelledCurve(job, raw, cutoff, step, forecast, sampled, whole.observed());
        ForecastAndActual compared = curve.rows().map(unknown::on).orElse(unknown);
        return new Scored(
                curve,
                job.scorers().stream().map(scorer -> scorer.loss(compared)).toList());
    }

    private void combine(int step, List<Scored> rows) {
        List<MetricScorer> scorers = job.scorers();
        for (int m = 0; m < scorers.size(); m++) {
            int column = m;
            List<Optional<Loss>> losses =
                    rows.stream().map(row -> row.losses().get(column)).toList();
            scores.add(new StepScore(step, scorers.get(m).name(), scorers.get(m).score(losses, context)));
            if (step == 1 && m == 0) {
                leadingLosses = losses;
            }
        }
    }
}
