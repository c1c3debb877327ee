package org.curvecast.report.text;

import java.util.List;
import java.util.function.Function;
import org.curvecast.api.Band;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;

/** Says whose forecast a {@link Headline} is, and how often such ranges held in the backtest. */
public final class HeadlineTrust {
    /** The points of test curves to draw paths for: over a year of half hours. */
    public static final int THOROUGH = 20_000;

    private static final int FEWEST_CURVES = 10;

    private HeadlineTrust() {}

    /**
     * Returns the sentences.
     *
     * @param effort about how many points of the latest test curves may be looked at
     */
    public static String of(Results results, ModelResult model, Headline headline, int effort) {
        return ranges(results, model, headline, effort) + " " + source(results, model, headline.curve());
    }

    private static String source(Results results, ModelResult model, ForecastCurve curve) {
        String made = curve.issued()
                .filter(time -> curve.dateTime(0).filter(time::isBefore).isPresent())
                .map(time -> ", as of " + time.toString().replace('T', ' '))
                .orElse("");
        boolean won = results.models().size() > 1
                && !model.scores().isEmpty()
                && results.ranking().get(0).name().equals(model.name());
        return "The forecast is by " + CurveWords.quoted(model.name())
                + (won ? ", the best of " + results.models().size() + " models" : "") + made + ".";
    }

    private static String ranges(Results results, ModelResult model, Headline headline, int effort) {
        if (Double.isNaN(headline.level())) {
            return results.levels().isEmpty()
                    ? "There are no ranges, since forecast.levels is empty."
                    : "There are no ranges, since nothing shows how the curves vary.";
        }
        String meant = "The ranges in brackets are meant to hold " + Band.label(headline.level()) + " times in 100. ";
        if (model.backtest().isEmpty()) {
            return meant + "Without a backtest, nothing here says how well they hold; 'curvecast run' tests that.";
        }
        if (results.history().leavesOneOut() || !results.history().isTestedOnDataScale()) {
            return meant + "This kind of backtest does not test them.";
        }
        return meant + record(model, headline, effort);
    }

    private static String record(ModelResult model, Headline headline, int effort) {
        CurveWords words = headline.words();
        List<ForecastCurve> all =
                model.backtest().stream().filter(curve -> curve.step() == 1).toList();
        int steps = model.backtest().get(model.backtest().size() - 1).step();
        int count = Math.min(all.size(), Math.max(FEWEST_CURVES, effort / words.points() / (1 + steps / 4)));
        List<Headline> tested = all.subList(all.size() - count, all.size()).stream()
                .flatMap(curve -> Headline.of(words, curve).stream())
                .filter(each ->
                        each.peak().hasRange() && !Double.isNaN(each.total().actual()))
                .toList();
        if (tested.isEmpty()) {
            return "No test " + words.noun() + " is complete, so nothing here says how well they hold.";
        }
        return "In " + (count < all.size() ? "the latest " : "")
                + words.count(tested.size(), tested.size() < count ? "complete test" : "test")
                + ", such ranges held the peak " + held(tested, Headline::peak) + ", its time "
                + held(tested, Headline::time)
                + " and the total " + held(tested, Headline::total) + ".";
    }

    private static String held(List<Headline> tested, Function<Headline, Headline.Estimate> part) {
        long held = tested.stream()
                .map(part)
                .filter(each -> each.lower() <= each.actual() && each.actual() <= each.upper())
                .count();
        return (held == 1 ? "once" : held + " times") + " (" + Math.round(100.0 * held / tested.size()) + "%)";
    }
}
