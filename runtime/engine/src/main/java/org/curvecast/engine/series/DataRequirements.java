package org.curvecast.engine.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import org.curvecast.api.Estimator;
import org.curvecast.api.Extension;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.Problem;
import org.curvecast.api.Timeline;
import org.curvecast.api.Transform;
import org.curvecast.api.internal.Spelling;
import org.curvecast.data.keys.DataKeys;
import org.curvecast.engine.backtest.ScoringScale;
import org.curvecast.engine.model.CovariateChoice;
import org.curvecast.engine.plan.KeyLocations;
import org.curvecast.engine.plan.ModelPlan;
import org.curvecast.engine.plan.PipelineKeys;
import org.curvecast.engine.plan.TransformPlan;

/** Checks that there are curves enough for the backtest and for each model. */
public final class DataRequirements {
    private DataRequirements() {}

    public static List<Problem> unmet(SeriesJob job) {
        KeyLocations places = job.plan().places();
        List<Problem> problems = new ArrayList<>();
        if (job.test() >= job.size()
                && job.plan().backtest().find(PipelineKeys.TEST).isPresent()) {
            return List.of(places.at(
                    "backtest.test",
                    "test is " + job.test() + ", but the data has only " + curves(job.size())
                            + ", and the models need some to fit on. Lower it, say to " + job.size() / 5 + "."));
        }
        if (job.test() > 0 && job.steps() > job.test()) {
            problems.add(places.at(
                    "backtest.horizon",
                    "horizon is " + job.steps() + ", which reaches past the " + job.test()
                            + " test curves. Lower it, or raise backtest.test."));
        }
        if (job.test() > 0
                && job.timing().isStated()
                && (job.observed() > 0 || job.leavesOneOut() || !job.scale().equals(ScoringScale.DATA))) {
            problems.add(
                    places.at(
                            "backtest",
                            "'lead' and 'delay' say what each test forecast knows, so they cannot go with observed, leave-one-out or scale: transformed. Remove one."));
        }
        problems.addAll(unknownCovariates(job));
        if (job.backtest()) {
            job.plan().lackOfMetrics().ifPresent(problems::add);
        }
        if (job.test() > 0 && job.observed() > 0) {
            observedProblem(job).ifPresent(message -> problems.add(places.at("backtest.observed", message)));
        }
        if (job.validation().isPresent() && job.firstValidation() >= job.firstTestOrigin()) {
            problems.add(places.at(
                    "backtest.validation",
                    "validation is " + job.firstValidation() + ", but only "
                            + curves(Math.max(0, job.firstTestOrigin()))
                            + " come before the test curves, and the models need some to fit on. Lower it, say to "
                            + Math.max(0, job.firstTestOrigin() / 5) + "."));
            return problems;
        }
        List<Problem> shortfalls = job.plan().models().stream()
                .flatMap(model -> unmet(job, model).stream())
                .toList();
        // A backtest can be shortened, and is long to repeat. In a forecast, a model that lacks curves fails alone.
        if (job.backtest() || shortfalls.size() == job.plan().models().size()) {
            problems.addAll(shortfalls);
        }
        return problems;
    }

    public static Optional<Problem> unmet(SeriesJob job, ModelPlan model) {
        KeyLocations places = job.plan().places();
        boolean tuned = model.settings().size() > 1;
        if (tuned && job.validation().equals(OptionalInt.of(0))) {
            return Optional.of(places.at(
                    "backtest.validation",
                    "validation is 0, which leaves " + model.name() + " nothing to tune on. Raise it."));
        }
        int fewest = job.specs(model).stream()
                .mapToInt(spec -> spec.fewestCurves(job.timeline()))
                .min()
                .orElse(1);
        int validation =
                tuned ? Math.max(1, job.firstValidation()) + job.cutoff().skipped() : job.heldOut();
        int left = job.firstTestOrigin() - validation;
        if (left >= fewest) {
            return Optional.empty();
        }
        List<String> taken = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        if (job.test() > 0) {
            taken.add(job.test() + " for the test");
            keys.add("backtest.test");
        }
        if (validation > 0) {
            taken.add(validation + " for validation");
            keys.add("backtest.validation");
        }
        String has =
                taken.isEmpty() ? "" : ", which leaves " + Math.max(0, left) + " after " + String.join(" and ", taken);
        String fix = keys.isEmpty() || job.size() <= fewest
                ? "Give more data, or take a simpler model."
                : "Lower " + String.join(" or ", keys) + ", or give more data.";
        return Optional.of(places.at(
                model.key(),
                model.name() + " needs at least " + curves(fewest) + " to fit on" + cause(model, job.timeline())
                        + ", but the data has " + job.size() + has + ". " + fix));
    }

    /** Names the options without which the model would need fewer curves, and the transforms that need the most. */
    private static String cause(ModelPlan model, Timeline timeline) {
        Estimator estimator = model.estimator();
        List<String> causes = new ArrayList<>(
                demanding(estimator, model.settings().get(0), options -> estimator.fewestCurves(options, timeline)));
        for (TransformPlan plan : model.transforms()) {
            Transform transform = plan.transform();
            ToIntFunction<Options> need = options ->
                    Math.max(transform.fewestCurves(options, timeline), 1 + transform.droppedCurves(options, timeline));
            List<String> own = demanding(transform, plan.options(), need);
            if (need.applyAsInt(plan.options())
                            > estimator.fewestCurves(model.settings().get(0), timeline)
                    || !own.isEmpty()) {
                causes.add(transform.name() + (own.isEmpty() ? "" : " with " + String.join(" and ", own)));
            }
        }
        return causes.isEmpty() ? "" : " (because of " + String.join(" and ", causes) + ")";
    }

    private static List<String> demanding(Extension extension, Options options, ToIntFunction<Options> need) {
        List<String> causes = new ArrayList<>();
        for (Option<?> option : extension.options()) {
            Map<String, Object> others = new HashMap<>(options.asMap());
            Object value = others.remove(option.name());
            if (option.defaultValue().isPresent()
                    && need.applyAsInt(Options.of(extension.name(), extension.options(), others))
                            < need.applyAsInt(options)) {
                causes.add("'" + option.name() + ": " + value + "'");
            }
        }
        return causes;
    }

    /** Finds names that are no covariate of curves from a program or a source, which bring their own. */
    private static List<Problem> unknownCovariates(SeriesJob job) {
        List<String> all = CovariateChoice.namesIn(job.series().curves());
        Map<String, String> keys = new LinkedHashMap<>();
        job.plan()
                .data()
                .orElseThrow()
                .keys()
                .find(DataKeys.LAGGED)
                .orElse(List.of())
                .forEach(name -> keys.put(name, "data.lagged"));
        for (ModelPlan model : job.plan().models()) {
            model.covariates().orElse(List.of()).forEach(name -> keys.put(name, model.key() + ".covariates"));
            model.namedCovariates().forEach(name -> keys.put(name, model.key() + ".with"));
        }
        return keys.entrySet().stream()
                .filter(named -> CovariateChoice.matching(named.getKey(), all).isEmpty())
                .map(named -> job.plan()
                        .places()
                        .at(
                                named.getValue(),
                                "The data has no covariate '" + named.getKey() + "'. "
                                        + Spelling.hint(named.getKey(), all)))
                .toList();
    }

    private static Optional<String> observedProblem(SeriesJob job) {
        int points = job.series().curves().grid().size();
        if (job.observed() >= points) {
            return Optional.of("observed is " + job.observed() + ", which leaves none of a curve's " + points
                    + " points to forecast. Lower it.");
        }
        if (job.filling().isStretched()) {
            return Optional.of(
                    "observed cannot go with curve: month, since stretching mixes a month's known days with the rest. Remove it.");
        }
        if (!job.scale().equals(ScoringScale.DATA)) {
            return Optional.of(
                    "observed cannot go with scale: transformed, since a transform may mix a curve's known points with the rest. Remove one.");
        }
        return Optional.empty();
    }

    private static String curves(int count) {
        return count + (count == 1 ? " curve" : " curves");
    }
}
