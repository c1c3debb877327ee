package org.curvecast.report.page;

import static org.curvecast.report.text.CurveWords.quoted;

import java.util.List;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.Score;
import org.curvecast.report.text.CurveWords;
import org.curvecast.report.text.ScoreFormat;

/** Says in a few sentences which model did best, and how sure that is. */
final class BestModelSummary {
    private BestModelSummary() {}

    static String of(Results results) {
        ModelResult best = results.ranking().get(0);
        if (best.scores().isEmpty()) {
            return "There was no backtest, so nothing here says how good "
                    + (results.models().size() > 1 ? "these forecasts are." : "this forecast is.");
        }
        Score score = best.scores().get(0);
        if (Double.isNaN(score.value())) {
            return "The test curves gave no " + score.metric() + ", so the models could not be ranked.";
        }
        String result = score.metric() + " " + ScoreFormat.rounded(score.value(), score.value()) + " one step ahead.";
        List<ModelResult> others =
                results.ranking().subList(1, results.ranking().size());
        if (others.isEmpty()) {
            return quoted(best.name()) + " was the only model "
                    + (results.failures().isEmpty() ? "tested" : "that ran to the end") + ", with " + result
                    + skill(results, best);
        }
        List<String> tied = others.stream()
                .filter(model -> model.scores().get(0).value() == score.value())
                .map(ModelResult::name)
                .toList();
        if (!tied.isEmpty()) {
            return quoted(best.name()) + " tied with " + listed(tied) + " for first place, with " + result
                    + skill(results, best);
        }
        return "Of " + results.models().size() + " models, " + quoted(best.name()) + " did best, with " + result
                + certainty(others) + skill(results, best);
    }

    private static String certainty(List<ModelResult> others) {
        if (others.stream().allMatch(model -> model.pValue().isEmpty())) {
            return " This backtest cannot tell whether its lead is more than chance.";
        }
        List<String> close = others.stream()
                .filter(model -> !(model.pValue().orElse(1) < ScoreFormat.SIGNIFICANCE))
                .map(ModelResult::name)
                .toList();
        if (!close.isEmpty()) {
            return " Its lead over " + listed(close) + " may be noise.";
        }
        ModelResult next = others.get(0);
        String evidence =
                quoted(next.name()) + " (" + ScoreFormat.pValue(next.pValue().orElseThrow()) + ")";
        return others.size() > 1
                ? " Its lead is unlikely to be chance, even over the runner-up, " + evidence + "."
                : " Its lead over " + evidence + " is unlikely to be chance.";
    }

    private static String skill(Results results, ModelResult best) {
        if (best.skill().isEmpty()) {
            return "";
        }
        String baseline = results.baseline().orElseThrow();
        if (baseline.equals(best.name())) {
            return results.models().size() > 1 ? " It is a simple baseline, and no model beat it." : "";
        }
        long percent = Math.round(100 * best.skill().getAsDouble());
        String gap = percent == 0 ? "about the same as" : Math.abs(percent) + (percent > 0 ? "% below" : "% above");
        return " Its " + best.scores().get(0).metric() + " is " + gap + " that of " + quoted(baseline)
                + ", the best baseline.";
    }

    private static String listed(List<String> models) {
        List<String> names = models.stream().map(CurveWords::quoted).toList();
        int last = names.size() - 1;
        return last == 0 ? names.get(0) : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }
}
