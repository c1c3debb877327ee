package org.curvecast.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvecast.api.Context;
import org.curvecast.api.Covariate;
import org.curvecast.engine.backtest.ErrorLog;
import org.curvecast.engine.backtest.Finisher;
import org.curvecast.engine.backtest.Fit;
import org.curvecast.engine.backtest.Issue;
import org.curvecast.engine.backtest.Past;
import org.curvecast.engine.backtest.Scale;
import org.curvecast.engine.band.Outlook;
import org.curvecast.engine.model.FittedModel;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.work.Channel;

/**
 * The forecast of the curves after the data by one model, fitted on all of them.
 *
 * @param curves one curve per step
 * @param chosen what tuning and the fit chose
 * @param model the fit
 */
record ModelForecast(List<ForecastCurve> curves, Map<String, Object> chosen, FittedModel model) {
    static ModelForecast of(Job job, Rolling rolling, Channel channel) {
        Past past = job.finalPast();
        int origin = job.size();
        Recipe recipe = rolling.recipe(past, origin);
        double[] known = job.series().partial().map(partial -> partial.curve(0)).orElse(new double[0]);
        List<Issue> earlier = job.levels().isEmpty() && known.length == 0
                ? List.of()
                : rolling.before(past, recipe, origin, job.horizon(), Scale.DATA);
        Fit fit = rolling.fitter(past).fit(recipe, origin, channel);
        Issue issue = fit.issue(past, origin, job.horizon(), Scale.DATA, channel);
        if (recipe.estimator().takesCovariates()) {
            warnOfUnknownCovariates(job, channel);
        }
        Finisher finisher = job.finisher(past);
        ErrorLog log = new ErrorLog(earlier, past, finisher.limits(), job.errors());
        List<Outlook> outlooks =
                finisher.finish(issue, job.horizon(), step -> log.before(origin, step), known, channel);
        Map<String, Object> chosen = new LinkedHashMap<>(rolling.tuned(recipe));
        chosen.putAll(fit.model().chosen());
        List<ForecastCurve> curves = LabelledCurve.ahead(job.series(), issue, outlooks);
        return new ModelForecast(curves, chosen, fit.model());
    }

    static void warnOfUnknownCovariates(Job job, Context context) {
        int reach = job.size() + job.finalPast().lead();
        List<String> names = new ArrayList<>();
        for (Covariate covariate : job.series().curves().covariates()) {
            names.add("'" + covariate.name() + "'");
            IntStream.range(job.size(), reach)
                    .filter(t -> covariate.curves().isMissing(t))
                    .findFirst()
                    .ifPresent(t -> context.warn("The data has no '" + covariate.name() + "' for "
                            + job.series().labels().curve(t)
                            + ", so it was filled from its other values. The bands do not allow for that."));
        }
        if (!names.isEmpty() && reach < job.size() + job.horizon()) {
            context.warn("The data has no " + String.join(" or ", names) + " from "
                    + job.series().labels().curve(reach)
                    + " on, so the model went by their earlier values, and the bands allow for that."
                    + " To use future values, add rows that have them and no '"
                    + job.series().name() + "'.");
        }
    }
}
