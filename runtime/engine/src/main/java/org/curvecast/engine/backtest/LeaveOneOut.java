package org.curvecast.engine.backtest;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.engine.model.Recipe;
import org.curvecast.engine.work.Channel;

/** The score of the ARBX paper: each training curve is dropped in turn, and the same last curve is forecast. */
public final class LeaveOneOut {
    private LeaveOneOut() {}

    /** Returns one forecast from an origin for each observed curve before it. */
    public static List<Issue> issues(Fitter fitter, Recipe recipe, int origin, Scale scale, Channel channel) {
        Past past = fitter.past();
        Curves training = past.before(origin);
        int[] dropped =
                IntStream.range(0, origin).filter(t -> !training.isMissing(t)).toArray();
        Set<String> warnings = Collections.synchronizedSet(new TreeSet<>());
        Channel own = channel.warningTo(warnings::add);
        AtomicInteger done = new AtomicInteger();
        List<Issue> issues = channel.workers().map(dropped.length, i -> {
            Issue issue =
                    fitter.on(past.without(dropped[i])).fit(recipe, origin, own).issue(past, origin, 1, scale, own);
            channel.progress("fit", done.incrementAndGet(), dropped.length);
            return issue;
        });
        warnings.forEach(channel::warn);
        return issues;
    }
}
