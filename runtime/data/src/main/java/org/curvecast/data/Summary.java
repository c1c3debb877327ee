package org.curvecast.data;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;

/** Tells the user what a series holds and what it lacks. */
final class Summary {
    private Summary() {}

    /** Notes the gaps and the unfinished end in the account, and returns the summary line. */
    static String describe(
            String name,
            Curves curves,
            Optional<Curves> partial,
            IntUnaryOperator lengths,
            Labels labels,
            Account account) {
        int size = curves.size();
        int width = curves.grid().size();
        noteGaps(name, curves, lengths, labels, account);
        for (Covariate covariate : curves.covariates()) {
            noteGaps(covariate.name(), covariate.curves(), lengths, labels, account);
        }
        partial.ifPresent(last -> account.note("Curve " + labels.curve(size) + " has "
                + IntStream.range(0, width).filter(j -> last.isObserved(0, j)).count() + " of its "
                + lengths.applyAsInt(size)
                + " points so far, so it is the first to forecast."));
        if (curves.lead() > 0) {
            account.note("Covariates are known up to " + labels.curve(size + curves.lead() - 1) + ".");
        }
        String covariates = curves.covariates().stream().map(Covariate::name).collect(Collectors.joining(", "));
        return name + ": " + Cells.count(size, "curve") + " of " + Cells.count(width, "point") + ", " + labels.curve(0)
                + " to " + labels.curve(size - 1) + (covariates.isEmpty() ? "" : ", with " + covariates);
    }

    private static void noteGaps(String name, Curves curves, IntUnaryOperator lengths, Labels labels, Account account) {
        int[] missing =
                IntStream.range(0, curves.size()).filter(curves::isMissing).toArray();
        if (missing.length > 0) {
            account.note(name + " lacks " + Cells.count(missing.length, "whole curve") + ", first "
                    + labels.curve(missing[0]) + ". A missing curve keeps its place and is never scored.");
        }
        long gaps = 0;
        String first = "";
        for (int t = 0; t < curves.size(); t++) {
            if (curves.isComplete(t) || curves.isMissing(t)) {
                continue;
            }
            for (int j = 0, length = lengths.applyAsInt(t); j < length; j++) {
                if (!curves.isObserved(t, j) && gaps++ == 0) {
                    first = labels.point(j) + " of " + labels.curve(t);
                }
            }
        }
        if (gaps > 0) {
            account.note(name + " lacks " + Cells.count(gaps, "point") + ", first at " + first
                    + ". Such points are filled and never scored.");
        }
    }
}
