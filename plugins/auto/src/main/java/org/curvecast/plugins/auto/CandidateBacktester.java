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
import java.util.stream.Stream;
import org.curvecast.api.Candidate;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.InputException;
import org.curvecast.api.Predictor;
import org.curvecast.api.Trial;
import org.curvecast.api.Use;

/** Backtests the candidates of one {@code auto} fit, fits those that earn weight, and records what became of each. */
final class CandidateBacktester {
    private static final int WINDOW = 112;

    /** Goes before each candidate if it is installed, so that no member reads a wrong reading. */
    private static final String GUARD = "despike";

    /** Four weeks of daily curves. */
    private static final int PROBE = 28;

    /** Probes end at multiples of this, so that the origins of a backtest share them. */
    private static final int PROBE_EVERY = 256;

    /** Above so many values, candidates are screened. */
    private static final long LARGE = 20_000;

    /** Above so many, fewer pass, and the window is as short as a probe. */
    private static final long HUGE = 200_000;

    private static final int PASS_IF_LARGE = 7;
    private static final int PASS_IF_HUGE = 4;

    /** A candidate that this machine cannot run is worth a warning even if the user did not name it. */
    private static final String NO_LIBRARY = "Its native library cannot be loaded";

    private static final int YEAR = 364;

    /** With so many curves, a step's own weights count as much as those of the step before. */
    private static final double CURVES_FOR_A_STEP = 16;

    private final FitRequest request;
    private final Curves curves;
    private final Map<String, Object> tried = new TreeMap<>();

    /** The last multiple of {@link #PROBE_EVERY} curves, or 0. It stays where the data became huge. */
    private final int milestone;

    /** How many values there were at the milestone, those of covariates included. */
    private final long size;

    CandidateBacktester(FitRequest request) {
        this.request = request;
        this.curves = request.curves();
        long width = (long) curves.grid().size() * (1 + curves.covariates().size());
        long firstHuge = HUGE / (width * PROBE_EVERY) + 1;
        this.milestone = PROBE_EVERY * (int) Math.min(curves.size() / PROBE_EVERY, firstHuge);
        this.size = milestone * width;
    }

    /** Returns the entrants that are worth a whole window of fits: all, unless the data is large. */
    List<LabelledCandidate> screen(List<LabelledCandidate> entries) {
        int places = size > HUGE ? PASS_IF_HUGE : PASS_IF_LARGE;
        if (size <= LARGE || entries.size() <= places) {
            return entries;
        }
        Map<LabelledCandidate, List<Trial>> probes = trials(entries, PROBE, curves.size() - milestone);
        CandidateErrors errors = CandidateErrors.of(List.copyOf(probes.values()));
        List<LabelledCandidate> sound = List.copyOf(probes.keySet());
        if (errors.curves() == 0) {
            return sound;
        }
        // A backtest passes over refusals, so only a fit tells why there is no trial.
        sound.stream()
                .filter(entry -> errors.trials(sound.indexOf(entry)) == 0)
                .forEach(entry -> attempt(entry, () -> fit(entry)));
        List<LabelledCandidate> ranked = IntStream.range(0, sound.size())
                .boxed()
                .sorted(Comparator.comparingDouble(errors::typicalError))
                .map(sound::get)
                .toList();
        ranked.stream()
                .skip(places)
                .filter(entry -> !tried.containsKey(entry.label()))
                .forEach(entry -> drop(entry, "others did better in a short probe"));
        return ranked.stream().limit(places).toList();
    }

    /** Weighs the entrants, and fits those that have weight. */
    AutoPredictor combine(List<LabelledCandidate> entries) {
        int window = request.options().find(AutoEstimator.WINDOW).orElse(affordableWindow());
        Map<LabelledCandidate, List<Trial>> trials = trials(entries, window, 0);
        Map<LabelledCandidate, Predictor> fitted = new HashMap<>();
        while (!trials.isEmpty()) {
            List<LabelledCandidate> eligible = List.copyOf(trials.keySet());
            CandidateErrors errors = CandidateErrors.of(List.copyOf(trials.values()));
            List<ModelWeight> weights = weights(eligible, errors, window);
            List<WeightedModel> members = new ArrayList<>();
            int reserve = reserve(eligible, errors);
            for (int i = 0; i < eligible.size(); i++) {
                LabelledCandidate entry = eligible.get(i);
                tried.put(entry.label(), result(entry, errors, i));
                if (weights.get(i).isZero() && i != reserve) {
                    if (errors.trials(i) == 0) {
                        // A backtest passes over refusals, so only a fit tells why there is no trial.
                        attempt(entry, () -> fit(entry));
                    }
                    continue;
                }
                if (!fitted.containsKey(entry)) {
                    attempt(entry, () -> fit(entry)).ifPresent(predictor -> fitted.put(entry, predictor));
                }
                Predictor predictor = fitted.get(entry);
                if (predictor == null) {
                    trials.remove(entry);
                } else {
                    members.add(new WeightedModel(entry.label(), predictor, weights.get(i), outsideColumn(entry)));
                }
            }
            if (trials.size() == eligible.size()) {
                return new AutoPredictor(
                        members,
                        request.task().skippedCurves(),
                        tried,
                        request.curves().grid());
            }
        }
        throw new InputException(
                tried.isEmpty()
                        ? "auto has no estimator to combine. Install one, or name a costly one in 'candidates'."
                        : "auto could fit none of its candidates: " + tried + ". Name others in 'candidates'.");
    }

    /** Outside forecasts may end or come late, so the best other candidate is kept even without weight. Else -1. */
    private int reserve(List<LabelledCandidate> entries, CandidateErrors errors) {
        List<Integer> own = IntStream.range(0, entries.size())
                .filter(i -> outsideColumn(entries.get(i)).isEmpty())
                .boxed()
                .toList();
        return own.size() == entries.size()
                ? -1
                : own.stream().min(Comparator.comparingDouble(errors::rmse)).orElse(-1);
    }

    private String outsideColumn(LabelledCandidate entry) {
        boolean outside = request.candidates()
                .estimator(entry.name())
                .filter(Estimator::isOutsideForecast)
                .isPresent();
        return outside ? entry.column().orElse("") : "";
    }

    private Predictor fit(LabelledCandidate entry) {
        return request.candidates().fit(guarded(entry));
    }

    /** The first third of a small series is left out, as fits on so few curves err otherwise than the latest. */
    private int affordableWindow() {
        if (size > LARGE) {
            return size > HUGE ? PROBE : WINDOW;
        }
        return Math.max(WINDOW, Math.min(YEAR, 2 * curves.size() / 3));
    }

    private Candidate guarded(LabelledCandidate entry) {
        Candidate plain = entry.candidate();
        if (request.candidates().transform(GUARD).isEmpty()
                || !outsideColumn(entry).isEmpty()) {
            return plain;
        }
        Candidate guarded = new Candidate(
                plain.estimator(),
                Stream.concat(Stream.of(Use.of(GUARD)), plain.transforms().stream())
                        .toList());
        Candidate own = plain.covariates().map(guarded::withCovariates).orElse(guarded);
        return plain.isAcrossSeries() ? own.acrossSeries() : own;
    }

    /** Weighs each step on its own errors, as far as there are enough of them. */
    private List<ModelWeight> weights(List<LabelledCandidate> entries, CandidateErrors first, int window) {
        List<ModelWeight> weights =
                new ArrayList<>(WeightEstimator.of(first, curves.grid().unitPoints(), request.lossExponent()));
        for (int step = 2; step <= request.candidates().steps(); step++) {
            int ahead = step;
            CandidateErrors errors = CandidateErrors.of(entries.stream()
                    .map(entry -> request.candidates().backtestAt(ahead, guarded(entry), window))
                    .toList());
            if (2 * errors.curves() <= first.curves()) {
                break;
            }
            List<ModelWeight> later = WeightEstimator.of(errors, new double[0], request.lossExponent());
            double kept = CURVES_FOR_A_STEP / (CURVES_FOR_A_STEP + errors.curves());
            IntStream.range(0, weights.size())
                    .forEach(i -> weights.set(i, weights.get(i).followedBy(later.get(i), kept)));
        }
        return weights;
    }

    private static Map<String, Object> result(LabelledCandidate entry, CandidateErrors errors, int index) {
        Map<String, Object> result = new TreeMap<>(entry.candidate().estimator().with());
        result.put("trials", errors.trials(index));
        if (Double.isFinite(errors.rmse(index))) {
            result.put("rmse", errors.rmse(index));
        }
        return result;
    }

    private Map<LabelledCandidate, List<Trial>> trials(List<LabelledCandidate> entries, int count, int skip) {
        Map<LabelledCandidate, List<Trial>> trials = new LinkedHashMap<>();
        for (LabelledCandidate entry : entries) {
            attempt(entry, () -> request.candidates().backtest(guarded(entry), count, skip))
                    .ifPresent(found -> trials.put(entry, found));
        }
        return trials;
    }

    private <T> Optional<T> attempt(LabelledCandidate entry, Supplier<T> call) {
        request.context().checkCancelled();
        return CandidateFailures.caught(call, reason -> {
            drop(entry, reason);
            if (request.options().find(AutoEstimator.CANDIDATES).isPresent() || reason.startsWith(NO_LIBRARY)) {
                request.context().warn("auto went without " + entry.label() + ": " + reason);
            }
        });
    }

    private void drop(LabelledCandidate entry, String reason) {
        tried.put(entry.label(), Map.of("dropped", reason));
    }
}
