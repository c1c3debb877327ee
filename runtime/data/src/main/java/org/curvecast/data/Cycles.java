package org.curvecast.data;

import java.util.Optional;
import org.curvecast.api.InputException;
import org.curvecast.api.Timeline;

/** Chooses how readings are cut into curves, from the key {@code curve} and the usual time between them. */
final class Cycles {
    private static final long SHORTEST_MONTH = 28L * Stamp.DAY;
    private static final double MEAN_MONTH = 30.44 * Stamp.DAY;

    private Cycles() {}

    static Cycle choose(Readings readings, Optional<Cut> given, Account account) {
        Spacing spacing = readings.spacing();
        return account.given(DataKeys.RESAMPLE)
                .map(Resampling::parse)
                .map(steps -> steps.onto(choose(steps.floor(spacing.first()), steps.step(), given, account)))
                .orElseGet(() -> choose(spacing.first(), spacing.step(), given, account));
    }

    private static Cycle choose(long first, long step, Optional<Cut> given, Account account) {
        long months = step < SHORTEST_MONTH ? 0 : Math.round((double) step / MEAN_MONTH);
        Cut cut = given.orElseGet(() -> guess(step, months));
        account.settle(DataKeys.CURVE, cut.toString());
        if (cut.points() > 0) {
            return counted(cut.points(), first, step, months);
        }
        if (cut.unit() == Timeline.Unit.DAY && step < Stamp.DAY) {
            return Cycle.days(step);
        }
        if (cut.unit() == Timeline.Unit.WEEK && step <= Stamp.DAY) {
            return Cycle.weeks(step);
        }
        if (cut.unit() == Timeline.Unit.MONTH && step <= Stamp.DAY) {
            return Cycle.monthsOfDays(step);
        }
        if (cut.unit() == Timeline.Unit.YEAR && step <= Stamp.DAY) {
            return Cycle.yearsOfDays(step);
        }
        if (cut.unit() == Timeline.Unit.YEAR && step == Cycle.WEEK) {
            return Cycle.yearsOfWeeks();
        }
        if (cut.unit() == Timeline.Unit.YEAR && months > 0 && months < 12 && 12 % months == 0) {
            return Cycle.yearsOfMonths(months);
        }
        throw new InputException(
                DataKeys.CURVE,
                "The readings are " + describe(step, months) + " apart, which does not cut a " + cut
                        + " into points. Set 'curve' to a longer stretch or to a number of points.");
    }

    private static Cut guess(long step, long months) {
        if (step < Stamp.DAY) {
            return new Cut(Timeline.Unit.DAY, 0);
        }
        if (step == Cycle.WEEK || (months > 0 && months < 12)) {
            return new Cut(Timeline.Unit.YEAR, 0);
        }
        throw new InputException(
                DataKeys.CURVE,
                "The readings are " + describe(step, months) + " apart. Say what one curve is: set 'curve' to "
                        + (step == Stamp.DAY ? "week, month, year or " : "") + "a number of points.");
    }

    /** Where so many points make up a day, week or year from its start, the curves get its calendar too. */
    private static Cycle counted(int points, long first, long step, long months) {
        Cycle calendar = null;
        if (months * points == 12) {
            calendar = Cycle.yearsOfMonths(months);
        } else if (step * points == Stamp.DAY) {
            calendar = Cycle.days(step);
        } else if (step * points == Cycle.WEEK) {
            calendar = Cycle.weeks(step);
        }
        return calendar != null && calendar.place().applyAsLong(first) == 0
                ? calendar
                : Cycle.counted(points, first, months > 0 ? months : step, months > 0);
    }

    private static String describe(long step, long months) {
        if (months > 0) {
            return Cells.count(months, "month");
        }
        return step % Stamp.DAY == 0 ? Cells.count(step / Stamp.DAY, "day") : Cells.count(step, "second");
    }
}
