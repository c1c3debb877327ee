package org.curvecast.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.curvecast.api.internal.Spelling;

/**
 * Holds an immutable time series of curves on one grid, with its timeline and covariates.
 *
 * <p>Each point is flagged as observed or not, and a curve with no observed point is missing. The curves that the
 * engine hands to a plugin are filled: every value is finite, so code that ignores the flags still works. A missing
 * curve keeps its index, so a gap is never closed up.
 */
public final class Curves {
    /** The flags of a curve that is wholly observed. */
    private static final BitSet COMPLETE = new BitSet(0);

    private final Grid grid;
    private final Timeline timeline;
    // The two arrays and their elements are shared between views, so they may be longer than size.
    private final double[][] rows;
    private final BitSet[] gaps;
    private final int size;
    private final List<Covariate> covariates;
    private final int lead;

    private Curves(
            Grid grid,
            Timeline timeline,
            double[][] rows,
            BitSet[] gaps,
            int size,
            List<Covariate> covariates,
            int lead) {
        this.grid = grid;
        this.timeline = timeline;
        this.rows = rows;
        this.gaps = gaps;
        this.size = size;
        this.lead = lead;
        List<Covariate> visible = new ArrayList<>(covariates.size());
        for (Covariate covariate : covariates) {
            Curves all = covariate.curves();
            if (all.size < size) {
                throw new IllegalArgumentException(
                        "Covariate '" + covariate.name() + "' has " + all.size + " curves, fewer than " + size);
            }
            visible.add(new Covariate(covariate.name(), all.first(size + Math.min(lead, all.size - size))));
        }
        this.covariates = List.copyOf(visible);
    }

    /** Returns curves on an even grid, numbered from 1. NaN marks a point that was not observed. */
    public static Curves of(double[][] rows) {
        if (rows.length == 0) {
            throw new IllegalArgumentException("Without a curve the grid is unknown: give the grid too");
        }
        return of(Grid.even(rows[0].length), Timeline.numbered(1), rows);
    }

    /** Returns curves from values as {@code [curves][grid points]}. NaN marks a point that was not observed. */
    public static Curves of(Grid grid, Timeline timeline, double[][] rows) {
        double[][] copy = checked(grid, rows, rows.length);
        BitSet[] gaps = new BitSet[copy.length];
        for (int t = 0; t < copy.length; t++) {
            BitSet unobserved = new BitSet(0);
            for (int j = 0; j < copy[t].length; j++) {
                if (Double.isNaN(copy[t][j])) {
                    unobserved.set(j);
                }
            }
            gaps[t] = unobserved.isEmpty() ? COMPLETE : unobserved;
        }
        return new Curves(grid, timeline, copy, gaps, copy.length, List.of(), 0);
    }

    private static double[][] checked(Grid grid, double[][] rows, int size) {
        if (rows.length != size) {
            throw new IllegalArgumentException("Expected " + size + " curves, not " + rows.length);
        }
        for (double[] row : rows) {
            CurveArrays.checkWidth(row, grid);
        }
        return CurveArrays.copy(rows);
    }

    /** Returns the number of curves. */
    public int size() {
        return size;
    }

    /** Returns the grid. */
    public Grid grid() {
        return grid;
    }

    /** Returns where the curves lie in the calendar. */
    public Timeline timeline() {
        return timeline;
    }

    /** Returns one value. */
    public double value(int index, int point) {
        return rows[Objects.checkIndex(index, size)][point];
    }

    /** Returns a copy of one curve. */
    public double[] curve(int index) {
        return rows[Objects.checkIndex(index, size)].clone();
    }

    /** Returns a copy of all values, as {@code [curves][grid points]}. */
    public double[][] toArray() {
        return CurveArrays.copy(rows, size);
    }

    /** Returns whether a point was observed rather than filled. */
    public boolean isObserved(int index, int point) {
        return !gaps[Objects.checkIndex(index, size)].get(Objects.checkIndex(point, grid.size()));
    }

    /** Returns whether every point of a curve was observed. */
    public boolean isComplete(int index) {
        return gaps[Objects.checkIndex(index, size)].isEmpty();
    }

    /** Returns whether no point of a curve was observed. */
    public boolean isMissing(int index) {
        return gaps[Objects.checkIndex(index, size)].nextClearBit(0) >= grid.size();
    }

    /** Returns the covariates. Each has at least {@link #size()} curves, and at most {@link #lead()} more. */
    public List<Covariate> covariates() {
        return covariates;
    }

    /**
     * Returns the curves of the covariate with a name, in any case of letters.
     *
     * @throws InputException if there is none
     */
    public Curves covariate(String name) {
        List<String> names = covariates.stream().map(Covariate::name).toList();
        return Stream.concat(
                        covariates.stream().filter(one -> one.name().equals(name)),
                        covariates.stream().filter(one -> one.name().strip().equalsIgnoreCase(name.strip())))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no covariate '" + name + "'. "
                        + (names.isEmpty() ? "Name its column in data.covariates." : Spelling.hint(name, names))))
                .curves();
    }

    /**
     * Returns how many curves ahead the covariates may be known, here and in every {@link #first} of these curves. It is an
     * upper limit, since a covariate ends where its data does: compare a covariate's own size with the index that you need.
     * It is not the descriptor's {@code forecast.lead}, which is {@link ForecastTask}'s matter.
     */
    public int lead() {
        return lead;
    }

    /** Returns the first curves, as they were known then: covariates end {@link #lead()} curves later. Copies nothing. */
    public Curves first(int count) {
        Objects.checkIndex(count, size + 1);
        return count == size ? this : new Curves(grid, timeline, rows, gaps, count, covariates, lead);
    }

    /** Returns the curves without the first ones. */
    public Curves skip(int count) {
        Objects.checkIndex(count, size + 1);
        List<Covariate> later = covariates.stream()
                .map(covariate ->
                        new Covariate(covariate.name(), covariate.curves().skip(count)))
                .toList();
        return new Curves(
                grid,
                timeline.skip(count),
                Arrays.copyOfRange(rows, count, size),
                Arrays.copyOfRange(gaps, count, size),
                size - count,
                later,
                lead);
    }

    /** Returns these curves with a function applied to every value. */
    public Curves map(DoubleUnaryOperator function) {
        double[][] mapped = toArray();
        for (double[] row : mapped) {
            for (int j = 0; j < row.length; j++) {
                row[j] = function.applyAsDouble(row[j]);
            }
        }
        return new Curves(grid, timeline, mapped, gaps, size, covariates, lead);
    }

    /** Returns these curves with other values, and the same flags. */
    public Curves withValues(double[][] values) {
        return withValuesFrom(0, values);
    }

    /** Returns these curves with other values from an index to the end, and the same flags. */
    public Curves withValuesFrom(int index, double[][] values) {
        double[][] all = Arrays.copyOf(rows, size);
        System.arraycopy(checked(grid, values, size - index), 0, all, index, size - index);
        return new Curves(grid, timeline, all, gaps, size, covariates, lead);
    }

    /** Returns these curves on another grid over the same span. A point takes the flag of the nearest old one. */
    public Curves withGrid(Grid other, double[][] values) {
        double[] from = grid.unitPoints();
        double[] to = other.unitPoints();
        BitSet[] moved = new BitSet[size];
        for (int t = 0; t < size; t++) {
            moved[t] = isComplete(t) ? COMPLETE : new BitSet();
            for (int j = 0, nearest = 0; j < to.length && !isComplete(t); j++) {
                while (nearest + 1 < from.length && from[nearest + 1] - to[j] < to[j] - from[nearest]) {
                    nearest++;
                }
                moved[t].set(j, gaps[t].get(nearest));
            }
        }
        return new Curves(other, timeline, checked(other, values, size), moved, size, covariates, lead);
    }

    /** Returns these curves with more of them flagged as missing, chosen by index. They keep their values. */
    public Curves withMissing(IntPredicate missing) {
        BitSet all = new BitSet();
        all.set(0, grid.size());
        BitSet[] more = new BitSet[size];
        Arrays.setAll(more, t -> missing.test(t) ? all : gaps[t]);
        return new Curves(grid, timeline, rows, more, size, covariates, lead);
    }

    /**
     * Returns these curves with other covariates, which count as known {@code lead} curves ahead. Where both have
     * dates, a covariate's curves are matched by date, and those of other dates are left out. Otherwise they pair by row.
     *
     * @throws IllegalArgumentException if a covariate lacks one of these curves, or its curves cover another span
     */
    public Curves withCovariates(List<Covariate> covariates, int lead) {
        if (lead < 0) {
            throw new IllegalArgumentException("The lead must not be negative, but is " + lead);
        }
        List<Covariate> aligned = new ArrayList<>(covariates);
        aligned.replaceAll(this::onSameDates);
        return new Curves(grid, timeline, rows, gaps, size, aligned, lead);
    }

    private Covariate onSameDates(Covariate covariate) {
        Curves all = covariate.curves();
        if (timeline.equals(all.timeline)
                || timeline.unit() == Timeline.Unit.NONE
                || all.timeline.unit() == Timeline.Unit.NONE) {
            return covariate;
        }
        if (timeline.unit() != all.timeline.unit()) {
            throw new IllegalArgumentException("Covariate '" + covariate.name() + "' has a curve a "
                    + all.timeline.unit().name().toLowerCase(Locale.ROOT) + ", but the series has one a "
                    + timeline.unit().name().toLowerCase(Locale.ROOT) + ". Cut both alike");
        }
        double[][] matched = new double[all.size][];
        BitSet[] flags = new BitSet[all.size];
        int count = 0;
        for (int t = 0; t < all.size; t++) {
            if (all.timeline.date(t).equals(timeline.date(count))) {
                matched[count] = all.rows[t];
                flags[count++] = all.gaps[t];
            }
        }
        if (count < size) {
            throw new IllegalArgumentException("Covariate '" + covariate.name() + "' has no curve for "
                    + timeline.date(count).orElseThrow()
                    + ". Give it one for each date of the series, with NaN where it is unknown");
        }
        return new Covariate(covariate.name(), new Curves(all.grid, timeline, matched, flags, count, List.of(), 0));
    }

    /** Returns whether these curves begin with all of the others: the same times, values, flags and covariates. */
    public boolean startsWith(Curves other) {
        if (other.size > size
                || !grid.equals(other.grid)
                || !timeline.equals(other.timeline)
                || covariates.size() != other.covariates.size()) {
            return false;
        }
        for (int t = 0; t < other.size && (rows != other.rows || gaps != other.gaps); t++) {
            if (!Arrays.equals(rows[t], other.rows[t]) || !gaps[t].equals(other.gaps[t])) {
                return false;
            }
        }
        for (int i = 0; i < covariates.size(); i++) {
            Covariate mine = covariates.get(i);
            Covariate theirs = other.covariates.get(i);
            if (!mine.name().equals(theirs.name()) || !mine.curves().startsWith(theirs.curves())) {
                return false;
            }
        }
        return true;
    }

    @Override
    public String toString() {
        return size + " " + timeline + ", on " + grid;
    }
}
