package org.curvecast.plugins.smoothing;

import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Option;
import org.curvecast.api.Options;

/** The options that both estimators take. */
final class Settings {
    static final Option<Integer> PERIOD = Option.integer("period", "After how many curves the season repeats; 1 for none.")
            .atLeast(1)
            .automatic("from the calendar: 7 for daily curves, 52 for weekly ones, 12 for monthly ones");
    static final Option<String> TREND = Option.word("trend", "The kind of trend.", "none", "additive", "damped")
            .automatic("the one with the least AICc");

    private Settings() {}

    static Option<Integer> window(String automatic) {
        return Option.integer("window", "How many of the latest curves are used.").atLeast(2).automatic(automatic);
    }

    static int period(FitRequest request) {
        return request.options().find(PERIOD).orElse(request.curves().timeline().period());
    }

    static List<Trend> trends(Options options) {
        return options.find(TREND).map(word -> List.of(Trend.of(word))).orElse(List.of(Trend.values()));
    }

    /** Returns the last curves up to the latest that is not missing, and the missing ones after it. */
    static Curves latest(Curves curves, int window) {
        int end = curves.size();
        while (end > 0 && curves.isMissing(end - 1)) {
            end--;
        }
        if (end == 0) {
            throw new InputException("No curve has an observed value, so there is nothing to smooth. Give more curves.");
        }
        return curves.skip(Math.max(0, end - window));
    }
}
