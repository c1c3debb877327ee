package org.curvecast.plugins.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.api.FitRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.Trial;

/** One fit's trial of its candidates, with the record of what became of each. */
final class Contest {
    private static final int WINDOW = 28;

    /** Two weeks of daily curves. */
    private static final int PROBE = 14;

    /** Probes end at multiples of this, so that the origins of a backtest share them. */
    private static final int PROBE_EVERY = 256;

    /** Above so many values, candidates are screened. */
    private static final long LARGE = 20_000;

    /** Above so many, fewer pass, and the window is as short as a probe. */
    private static final long HUGE = 200_000;

    private static final int PASS_IF_LARGE = 7;
    private static final int PASS_IF_HUGE = 4;

    private final FitRequest request;
    private final Curves curves;
    private final Map<String, Object> tried = new TreeMap<>();

    /** The last multiple of {@link #PROBE_EVERY} curves, or 0. */
    private final int milestone;

    /** How many values there were at the milestone, those of covariates included. */
    private final long size;

    Contest(FitRequest request) {
        this.request = request;
        this.curves = request.curves();
        this.milestone = curves.size() - curves.size() % PROBE_EVERY;
        this.size = (long) milestone
                * curves.grid().size()
                * (1 + curves.covariates().size());
    }

    /** Returns the entrants that are worth a whole window of fits: all, unless the data is large. */
    List<Entrant> screen(List<Entrant> entrants) {
        int places = size > HUGE ? PASS_IF_HUGE : PASS_IF_LARGE;
        if (size <= LARGE || entrants.size() <= places) {
            return entrants;
        }
        Map<Entrant, List<Trial>> probes = trials(entrants, PROBE, curves.size() - milestone);
        ErrorTable errors = ErrorTable.of(List.copyOf(probes.values()));
        List<Entrant> sound = List.copyOf(probes.keySet());
        if (errors.curves() == 0) {
            return sound;
        }
        List<Entrant> ranked = IntStream.range(0, sound.size())
                .boxed()
                .sorted(Comparator.comparingDouble(errors::rmse))
                .map(sound::get)
                .toList();
        ranked.stream().skip(places).forEach(entrant -> drop(entrant, "others did better in a short probe"));
        return ranked.stream().limit(places).toList();
    }

    /** Weighs the entrants, and fits those that have weight. */
    Combination combine(List<Entrant> entrants) {
        int window = request.options().find(Auto.WINDOW).orElse(size > HUGE ? PROBE : WINDOW);
        Map<Entrant, List<Trial>> trials = trials(entrants, window, 0);
        Map<Entrant, Predictor> fitted = new HashMap<>();
        while (!trials.isEmpty()) {
            List<Entrant> field = List.copyOf(trials.keySet());
            ErrorTable errors = ErrorTable.of(List.copyOf(trials.values()));
            List<Weight> weights = Weighing.of(errors, curves.grid().unitPoints());
            List<Member> members = new ArrayList<>();
            for (int i = 0; i < field.size(); i++) {
                Entrant entrant = field.get(i);
                tried.put(entrant.label(), result(entrant, errors, i));
                if (weights.get(i).isZero()) {
                    if (errors.trials(i) == 0) {
                        // A backtest passes over refusals, so only a fit tells why there is no trial.
                        attempt(entrant, () -> fit(entrant));
                    }
                    continue;
                }
                if (!fitted.containsKey(entrant)) {
                    attempt(entrant, () -> fit(entrant)).ifPresent(predictor -> fitted.put(entrant, predictor));
                }
                Predictor predictor = fitted.get(entrant);
                if (predictor == null) {
                    trials.remove(entrant);
                } else {
                    members.add(new Member(entrant.label(), predictor, weights.get(i)));
                }
            }
            if (trials.size() == field.size()) {
                return new Combination(members, tried, request.curves().grid());
            }
        }
        throw new InputException(
                tried.isEmpty()
                        ? "auto has no estimator to combine. Install one, or name a costly one in 'candidates'."
                        : "auto could fit none of its candidates: " + tried + ". Name others in 'candidates'.");
    }

    private Predictor fit(Entrant entrant) {
        return request.candidates().fit(entrant.candidate());
    }

    private static Map<String, Object> result(Entrant entrant, ErrorTable errors, int index) {
        Map<String, Object> result =
                new TreeMap<>(entrant.candidate().estimator().with());
        result.put("trials", errors.trials(index));
        if (Double.isFinite(errors.rmse(index))) {
            result.put("rmse", errors.rmse(index));
        }
        return result;
    }

    private Map<Entrant, List<Trial>> trials(List<Entrant> entrants, int count, int skip) {
        Map<Entrant, List<Trial>> trials = new LinkedHashMap<>();
        for (Entrant entrant : entrants) {
            attempt(entrant, () -> request.candidates().backtest(entrant.candidate(), count, skip))
                    .ifPresent(found -> trials.put(entrant, found));
        }
        return trials;
    }

    private <T> Optional<T> attempt(Entrant entrant, Supplier<T> call) {
        request.context().checkCancelled();
        return Faults.caught(call, reason -> {
            drop(entrant, reason);
            if (request.options().find(Auto.CANDIDATES).isPresent()) {
                request.context().warn("auto went without " + entrant.label() + ": " + reason);
            }
        });
    }

    private void drop(Entrant entrant, String reason) {
        tried.put(entrant.label(), Map.of("dropped", reason));
    }
}
