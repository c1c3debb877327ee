package org.curvecast.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.curvecast.api.Loss;
import org.curvecast.engine.backtest.Comparison;
import org.curvecast.engine.backtest.ErrorLog;
import org.curvecast.engine.backtest.Finisher;
import org.curvecast.engine.backtest.Issue;
import org.curvecast.engine.backtest.Past;
import org.curvecast.engine.backtest.Scorer;
import org.curvecast.engine.band.Outlook;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.work.Channel;

/** The forecasts of the test curves by one model, and their scores. */
final class ModelBacktest {
    private final Job job;
    private final Channel channel;
    private final List<ForecastCurve> curves = new ArrayList<>();
    private final List<Score> scores = new ArrayList<>();
    private final Map<String, Object> tuned = new LinkedHashMap<>();
    private List<Optional<Loss>> leadingLosses = List.of();

    ModelBacktest(Job job, Rolling rolling, Channel channel) {
        this.job = job;
        this.channel = channel;
        if (job.test() > 0) {
            run(rolling);
        }
    }

    List<ForecastCurve> curves() {
        return List.copyOf(curves);
    }

    List<Score> scores() {
        return List.copyOf(scores);
    }

    Map<String, Object> tuned() {
        return tuned;
    }

    /** Returns the loss of each test curve by the first metric at step 1. */
    List<Optional<Loss>> leadingLosses() {
        return leadingLosses;
    }

    private void run(Rolling rolling) {
        Past past = job.testPast();
        Recipe recipe = rolling.recipe(past, job.firstTestOrigin());
        tuned.putAll(rolling.tuned(recipe));
        List<Issue> issues = rolling.test(recipe);
        List<Issue> logged = new ArrayList<>();
        if (!job.levels().isEmpty() || job.observed() > 0) {
            logged.addAll(rolling.before(past, recipe, job.firstTestOrigin(), job.steps(), job.scale()));
            logged.addAll(issues);
        }
        Finisher finisher = job.finisher(past);
        ErrorLog log = new ErrorLog(logged, past, finisher.limits(), job.errors());
        Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
        List<List<Outlook>> outlooks = channel.workers().map(issues.size(), i -> {
            Issue issue = issues.get(i);
            int steps = Math.min(job.steps(), job.size() - issue.origin());
            return finisher.finish(
                    issue,
                    steps,
                    step -> log.before(issue.origin(), step),
                    known(issue),
                    channel.warningTo(warnings::add));
        });
        warnings.forEach(channel::warn);
        for (int step = 1; step <= job.steps(); step++) {
            score(issues.subList(0, issues.size() - step + 1), outlooks, step);
        }
    }

    /** Returns the points of an issue's first curve that count as known. */
    private double[] known(Issue issue) {
        if (job.observed() == 0) {
            return new double[0];
        }
        double[] known = job.series().curves().curve(issue.origin());
        Arrays.fill(known, job.observed(), known.length, Double.NaN);
        return known;
    }

    private void score(List<Issue> issues, List<List<Outlook>> outlooks, int step) {
        record Row(ForecastCurve curve, List<Optional<Loss>> losses) {}
        List<Scorer> scorers = job.scorers();
        List<Row> rows = channel.workers().map(issues.size(), i -> {
            Comparison whole =
                    Comparison.of(issues.get(i), step, outlooks.get(i).get(step - 1), job.testPast());
            Comparison scored = step == 1 && job.observed() > 0 ? whole.after(job.observed()) : whole;
            return new Row(
                    new LabelledCurve(job.series(), issues.get(i), step, whole.outlook(), whole.observed()),
                    scorers.stream().map(scorer -> scorer.loss(scored)).toList());
        });
        rows.forEach(row -> curves.add(row.curve()));
        for (int m = 0; m < scorers.size(); m++) {
            int column = m;
            List<Optional<Loss>> losses =
                    rows.stream().map(row -> row.losses().get(column)).toList();
            scores.add(new Score(step, scorers.get(m).name(), scorers.get(m).score(losses, channel)));
            if (step == 1 && m == 0) {
                leadingLosses = losses;
            }
        }
    }
}
