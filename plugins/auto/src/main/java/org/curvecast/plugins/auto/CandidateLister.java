package org.curvecast.plugins.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.curvecast.api.Candidate;
import org.curvecast.api.Candidates;
import org.curvecast.api.Curves;
import org.curvecast.api.Extension;
import org.curvecast.api.InputException;
import org.curvecast.api.SeriesSharing;
import org.curvecast.api.Use;
import org.curvecast.numerics.PeriodDetector;

/**
 * Lists the candidates that {@code auto} tries: those that the user named, or the installed ones that suit the data.
 */
final class CandidateLister {
    private static final String PERIOD = "period";

    /** For series that are positive throughout, whose swings may grow with their level. */
    private static final List<String> POSITIVE = List.of("stl-ets+log", "mean+log+difference");

    /** For curves in a cycle, which an autoregression would otherwise have to learn from the last curve. */
    private static final List<String> SEASONAL = List.of("arh+deseason");

    /** For curves without a cycle, such as years, where a trend shows from one curve to the next. */
    private static final List<String> DRIFTING = List.of("mean+difference", "arh+difference");

    /** On fewer curves a series' own fits cannot be told from luck, so fits across series stand almost alone. */
    private static final int FEWEST_FOR_OWN_FITS = 14;

    /** It learns from every point and not from every curve, so a few curves of a series' own still add something. */
    private static final String FRUGAL = "seasonal-ar";

    /** One operator suits only series of one shape, and a short series has too few trials to show whether it is such. */
    private static final String NEEDS_TRIALS = "arh" + LabelledCandidate.ACROSS;

    private CandidateLister() {}

    /** Returns the candidates that the user listed, all of which must be installed. */
    static List<LabelledCandidate> named(List<String> labels, Candidates installed) {
        List<LabelledCandidate> entries =
                labels.stream().map(LabelledCandidate::parse).distinct().toList();
        for (LabelledCandidate entry : entries) {
            absent(entry, installed).ifPresent(what -> {
                throw new InputException(
                        AutoEstimator.CANDIDATES,
                        "auto's 'candidates' name the " + what
                                + ", which is not installed. 'curvecast plugins list' shows what is.");
            });
        }
        return entries;
    }

    /** Returns every cheap estimator that is installed, and the variants that the curves call for. */
    static List<LabelledCandidate> suiting(Curves curves, Candidates installed) {
        int calendar = curves.timeline().period();
        int period = PeriodDetector.of(curves);
        List<String> labels = new ArrayList<>(installed.estimators());
        labels.remove(AutoEstimator.NAME);
        if (period == 1) {
            // It would only double the weight of naive.
            labels.remove("seasonal-naive");
        }
        labels.addAll(period > 1 && curves.size() >= 2 * period ? SEASONAL : DRIFTING);
        if (isPositive(curves)) {
            labels.addAll(POSITIVE);
        }
        if (installed.offersAcrossSeries()) {
            List<String> pooled = installed.estimators().stream()
                    .filter(name -> installed.estimator(name).orElseThrow().sharing() == SeriesSharing.POOLED)
                    .map(name -> name + LabelledCandidate.ACROSS)
                    .toList();
            if (!pooled.isEmpty() && curves.size() < FEWEST_FOR_OWN_FITS) {
                labels.clear();
                labels.addAll(
                        pooled.size() > 1
                                ? pooled.stream()
                                        .filter(name -> !name.equals(NEEDS_TRIALS))
                                        .toList()
                                : pooled);
                labels.add(FRUGAL);
            } else {
                labels.addAll(pooled);
            }
        }
        return labels.stream()
                .map(LabelledCandidate::parse)
                .filter(entry -> absent(entry, installed).isEmpty())
                .filter(entry -> installed.estimator(entry.name()).orElseThrow().isDefaultCandidate())
                .map(entry -> period == calendar || entry.candidate().isAcrossSeries()
                        ? entry
                        : withPeriod(entry, period, installed))
                .toList();
    }

    private static Optional<String> absent(LabelledCandidate entry, Candidates installed) {
        if (installed.estimator(entry.name()).isEmpty()) {
            return Optional.of("estimator '" + entry.name() + "'");
        }
        return entry.candidate().transforms().stream()
                .filter(use -> installed.transform(use.name()).isEmpty())
                .map(use -> "transform '" + use.name() + "'")
                .findFirst();
    }

    /** Tells a cycle that the calendar does not show to whatever has an option for it. */
    private static LabelledCandidate withPeriod(LabelledCandidate entry, int period, Candidates installed) {
        Use estimator = entry.candidate().estimator();
        return new LabelledCandidate(new Candidate(
                withPeriod(estimator, installed.estimator(estimator.name()).orElseThrow(), period),
                entry.candidate().transforms().stream()
                        .map(use ->
                                withPeriod(use, installed.transform(use.name()).orElseThrow(), period))
                        .toList()));
    }

    private static Use withPeriod(Use use, Extension extension, int period) {
        return extension.options().stream().anyMatch(option -> option.name().equals(PERIOD))
                ? use.and(PERIOD, period)
                : use;
    }

    private static boolean isPositive(Curves curves) {
        for (int t = 0; t < curves.size(); t++) {
            for (int j = 0; j < curves.grid().size(); j++) {
                if (curves.value(t, j) <= 0) {
                    return false;
                }
            }
        }
        return true;
    }
}
