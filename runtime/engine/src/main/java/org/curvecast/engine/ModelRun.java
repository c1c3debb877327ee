package org.curvecast.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvecast.api.Loss;
import org.curvecast.engine.backtest.Comparison;
import org.curvecast.engine.backtest.Fit;
import org.curvecast.engine.backtest.Fitter;
import org.curvecast.engine.backtest.Issue;
import org.curvecast.engine.backtest.LeaveOneOut;
import org.curvecast.engine.backtest.Past;
import org.curvecast.engine.backtest.Scale;
import org.curvecast.engine.backtest.Scorer;
import org.curvecast.engine.backtest.Track;
import org.curvecast.engine.backtest.Tuner;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.plan.MetricPlan;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.work.Channel;
import org.curvecast.registry.Registry;

/** Tunes, backtests and forecasts with one model. */
final class ModelRun {
    private final Job job;
    private final ModelPlan model;
    private final Registry registry;
    private final Channel channel;
    private final Map<Past, Fitter> fitters = new HashMap<>();
    private final Map<String, Object> chosen = new LinkedHashMap<>();
    private final List<ForecastCurve> backtest = new ArrayList<>();
    private final List<Score> scores = new ArrayList<>();

    private ModelRun(Job job, ModelPlan model, Registry registry, Channel channel) {
        this.job = job;
        this.model = model;
        this.registry = registry;
        this.channel = channel;
    }

    static ModelResult run(Job job, ModelPlan model, Registry registry, Channel channel) {
        long started = System.nanoTime();
        ModelRun run = new ModelRun(job, model, registry, channel);
        if (job.test() > 0) {
            run.backtest();
        }
        List<ForecastCurve> forecast = run.forecast();
        List<String> remarks =
                job.hasCovariates() && !model.estimator().takesCovariates() ? List.of("without covariates") : List.of();
        return new ModelOutcome(
                model.name(),
                forecast,
                List.copyOf(run.backtest),
                List.copyOf(run.scores),
                Collections.unmodifiableMap(run.chosen),
                remarks,
                Duration.ofNanos(System.nanoTime() - started));
    }

    private void backtest() {
        Fitter fitter = fitter(job.testPast());
        Recipe recipe = tune(fitter, job.firstTestOrigin());
        if (!model.tuned().isEmpty()) {
            chosen.put("backtest", tuned(recipe));
        }
        List<Issue> issues = job.leavesOneOut()
                ? LeaveOneOut.issues(fitter, recipe, job.firstTestOrigin(), job.scale(), channel)
                : new Track(fitter, recipe, job.schedule(recipe), job.steps(), job.scale())
                        .issues(job.firstTestOrigin(), job.size(), channel);
        for (int step = 1; step <= job.steps(); step++) {
            score(issues.subList(0, issues.size() - step + 1), step, fitter.past());
        }
    }

    private void score(List<Issue> issues, int step, Past past) {
        record Row(ForecastCurve curve, List<Optional<Loss>> losses) {}
        List<MetricPlan> metrics = job.plan().metrics();
        List<Row> rows = channel.workers().map(issues.size(), i -> {
            Comparison comparison = Comparison.of(issues.get(i), step, past);
            return new Row(
                    curve(issues.get(i), step, comparison.observed()),
                    metrics.stream()
                            .map(metric -> Scorer.loss(metric, comparison))
                            .toList());
        });
        rows.forEach(row -> backtest.add(row.curve()));
        for (int m = 0; m < metrics.size(); m++) {
            int column = m;
            List<Optional<Loss>> losses =
                    rows.stream().map(row -> row.losses().get(column)).toList();
            scores.add(new Score(step, metrics.get(m).name(), Scorer.score(metrics.get(m), losses, channel)));
        }
    }

    private List<ForecastCurve> forecast() {
        Fitter fitter = fitter(job.finalPast());
        Recipe recipe = tune(fitter, job.size());
        Fit fit = fitter.fit(recipe, job.size(), channel);
        Issue issue = fit.issue(fitter.past(), job.size(), job.horizon(), Scale.DATA, channel);
        chosen.putAll(tuned(recipe));
        chosen.putAll(fit.model().chosen());

        return IntStream.rangeClosed(1, job.horizon())
                .mapToObj(step -> curve(issue, step, new double[0]))
                .toList();
    }

    private Fitter fitter(Past past) {
        return fitters.computeIfAbsent(
                past, key -> new Fitter(past, job.validation(), job.plan().seed(), model.name(), registry));
    }

    private Recipe tune(Fitter fitter, int origin) {
        return new Tuner(fitter, job.plan().metrics().get(0), job.scale(), channel).choose(Job.recipes(model), origin);
    }

    private Map<String, Object> tuned(Recipe recipe) {
        Map<String, Object> values = new LinkedHashMap<>(recipe.options().asMap());
        values.keySet().retainAll(model.tuned());
        return values;
    }

    private ForecastCurve curve(Issue issue, int step, double[] actual) {
        double[] values = issue.onRealPoints(job.finalPast(), step);
        // A transform may change the grid, whose points then have no times.
        boolean timed = issue.isOnDataScale()
                || values.length == job.series().curves().grid().size();
        return new LabelledCurve(job.series().labels(), timed, issue.index(step), step, values, actual);
    }
}
