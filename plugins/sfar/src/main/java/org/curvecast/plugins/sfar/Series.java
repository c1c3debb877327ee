package org.curvecast.plugins.sfar;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.api.InputException;
import org.curvecast.numerics.LagMoments;
import org.curvecast.numerics.Lags;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.PrincipalComponents;
import org.jspecify.annotations.Nullable;

/** Curves as centred rows, with the covariances that the three methods share. */
final class Series {
    /** Up to this many points, running moments cost little more than scores do, and make a refit cheap. */
    private static final int NARROW = 200;

    private final Curves curves;
    private final Form form;
    private final int[] present;
    private final int[] targets;
    private final Frame frame;
    private final double variance;
    private final double[][] rows;
    private final @Nullable LagMoments moments;
    private @Nullable PrincipalComponents components;

    Series(Curves curves, Form form, List<Checkpoint> earlier) {
        this.curves = curves;
        this.form = form;
        this.present = IntStream.range(0, curves.size())
                .filter(t -> !curves.isMissing(t))
                .toArray();
        this.targets = form.targets(curves, 0);
        requireEnough(curves, form, targets.length);
        int points = curves.grid().size();
        double[] mean =
                form.centred() ? PrincipalComponents.mean(at(curves.toArray(), present, 0)) : new double[points];
        this.frame = Frame.of(mean, curves.grid());
        this.rows = frame.rows(curves, 0);
        this.variance = meanSquare(at(rows, present, 0));
        if (!Double.isFinite(variance * present.length)) {
            throw new InputException("The curves' variance is not finite. Fill their gaps, or use smaller units.");
        }
        // The route depends on the shape alone, so that a fit and a refit do the same arithmetic.
        boolean running = form.order() == 1 && form.centred() && points <= Math.min(NARROW, present.length);
        this.moments = running ? extend(earlier, curves, form) : null;
    }

    private static void requireEnough(Curves curves, Form form, int targets) {
        String model = "sfar with period " + form.period() + " and order " + form.order();
        if (curves.size() < form.fewestCurves()) {
            throw new InputException(
                    model + " needs at least " + form.fewestCurves() + " curves, but has " + curves.size()
                            + ". Give more curves, or lower 'period'" + (form.order() > 1 ? " or 'order'." : "."));
        }
        if (targets == 0) {
            throw new InputException(model + " needs " + (form.order() + 1)
                    + " curves one period apart that are not missing. Give more curves, or ones with fewer gaps.");
        }
    }

    private static LagMoments extend(List<Checkpoint> earlier, Curves curves, Form form) {
        int points = curves.grid().size();
        Frame uncentred = Frame.of(new double[points], curves.grid());
        return earlier.stream()
                .filter(checkpoint -> checkpoint.form().equals(form) && curves.startsWith(checkpoint.curves()))
                .map(Checkpoint::moments)
                .max(Comparator.comparingInt(LagMoments::size))
                .orElseGet(() -> LagMoments.empty(points, form.period()))
                .extend(curves.size(), t -> uncentred.row(curves, t), t -> !curves.isMissing(t));
    }

    /** Returns the rows that lie {@code lag} before some times, without copying them. */
    static double[][] at(double[][] rows, int[] times, int lag) {
        double[][] chosen = new double[times.length][];
        Arrays.setAll(chosen, i -> rows[times[i] - lag]);
        return chosen;
    }

    /** Returns the mean of the rows' squared norms. */
    static double meanSquare(double[][] rows) {
        return Arrays.stream(meanSquares(rows)).sum();
    }

    /** Returns the mean square of each column. */
    static double[] meanSquares(double[][] rows) {
        double[] squares = new double[rows[0].length];
        for (double[] row : rows) {
            for (int j = 0; j < squares.length; j++) {
                squares[j] += row[j] * row[j];
            }
        }
        Arrays.setAll(squares, j -> squares[j] / rows.length);
        return squares;
    }

    boolean isOf(Curves other, Form otherForm) {
        return form.equals(otherForm) && curves.size() == other.size() && curves.startsWith(other);
    }

    Form form() {
        return form;
    }

    Frame frame() {
        return frame;
    }

    /** Returns a row for every curve, missing ones included. */
    double[][] rows() {
        return rows;
    }

    /** Returns the times of the curves that can be regressed on their lags. */
    int[] targets() {
        return targets;
    }

    /** Returns those curves, to be forecast by the model that was fitted to them. */
    Stretch inSample() {
        return new Stretch(this, curves, targets);
    }

    /** Returns the times at which a curve and those of {@code periods} periods before it are all present. */
    int[] runs(int periods) {
        return periods == 0 ? present : new Form(form.period(), periods, form.centred()).targets(curves, 0);
    }

    /** Returns the trace of C_0. */
    double variance() {
        return variance;
    }

    /** Returns whether there is anything to explain: equal curves have their mean as the forecast. */
    boolean varies() {
        return variance > 1e-280;
    }

    /** Returns how many components leave two curves for each regressor, or else 1. */
    int supported() {
        return Math.max(1, targets.length / (2 * form.order()));
    }

    /** Returns C_0 and C_S, if they are kept from one fit to the next. */
    Optional<LagMoments> moments() {
        return Optional.ofNullable(moments);
    }

    Optional<Checkpoint> checkpoint() {
        return moments().map(sums -> new Checkpoint(curves, form, sums));
    }

    PrincipalComponents components() {
        if (components == null) {
            double[] ones = new double[frame.points()];
            Arrays.fill(ones, 1);
            components = moments != null
                    ? PrincipalComponents.of(moments, 0, ones)
                    : PrincipalComponents.about(new double[ones.length], at(rows, present, 0), ones);
        }
        return components;
    }

    /** Returns the leading eigenfunctions of C_0, as {@code [count][points]}. */
    double[][] eigenfunctions(int count) {
        return components().basis(count).projection();
    }

    /** Returns the image of each function under the covariance at a lag of whole periods, as {@code [count][points]}. */
    double[][] laggedImages(double[][] functions, int periods) {
        if (moments != null) {
            return Matrices.multiply(functions, moments.laggedCovariance());
        }
        int lag = periods * form.period();
        int[] later = Lags.seasonal(1, lag).targets(0, rows.length, t -> !curves.isMissing(t));
        double[][] images = Matrices.crossProduct(scores(at(rows, later, lag), functions), at(rows, later, 0));
        for (double[] image : images) {
            Arrays.setAll(image, j -> image[j] / later.length);
        }
        return images;
    }

    /** Returns the dot products of rows with functions, as {@code [rows][functions]}. */
    static double[][] scores(double[][] rows, double[][] functions) {
        // This way round, the inner loop runs over the rows, of which there are many.
        return Matrices.transpose(Matrices.multiply(functions, Matrices.transpose(rows)));
    }
}
