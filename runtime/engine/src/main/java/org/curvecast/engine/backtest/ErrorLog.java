package org.curvecast.engine.backtest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.curvecast.api.Curves;
import org.curvecast.api.Trial;
import org.curvecast.engine.band.Errors;

/** The errors of one model's forecasts from rolling origins. An origin is shown those alone that were known there. */
public final class ErrorLog {
    private final Past past;
    private final Limits limits;
    private final int most;
    private final NavigableMap<Integer, Issue> issues = new TreeMap<>();
    private final Map<Long, Optional<double[]>> errors = new ConcurrentHashMap<>();

    /** Takes the forecasts, and how many of the latest errors to show at each step. */
    public ErrorLog(List<Issue> issued, Past past, Limits limits, int most) {
        this.past = past;
        this.limits = limits;
        this.most = most;
        issued.forEach(issue -> issues.put(issue.origin(), issue));
    }

    /** Returns the first origin whose errors count at an origin. A fit on under a third of its curves errs otherwise. */
    public static int earliest(int origin, int steps, int most) {
        return Math.max((origin + 2) / 3, origin - steps + 1 - most);
    }

    /** Returns the errors at a step whose curves come before an origin. */
    public Errors before(int origin, int step) {
        List<double[]> own = new ArrayList<>();
        List<double[]> first = new ArrayList<>();
        int from = earliest(origin, step, most);
        for (Issue issue :
                issues.subMap(from, Math.max(from, origin - step + 1)).values()) {
            error(issue, step).ifPresent(error -> {
                own.add(error);
                first.add(error(issue, 1).orElseGet(() -> new double[error.length]));
            });
        }
        return new Errors(own.toArray(double[][]::new), first.toArray(double[][]::new));
    }

    private Optional<double[]> error(Issue issue, int step) {
        return errors.computeIfAbsent((long) step * Integer.MAX_VALUE + issue.origin(), key -> {
            Curves actual = issue.through(past, step);
            int last = actual.size() - 1;
            return actual.isMissing(last)
                    ? Optional.empty()
                    : Optional.of(Trial.of(limits.clip(issue, issue.forecast(step), false), actual, last)
                            .errors());
        });
    }
}
