package org.curvecast.report.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.curvecast.api.Band;
import org.curvecast.engine.CurveSummary;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;

/**
 * Says one forecast curve in words: its peak, the peak's time and its total, each with its range.
 *
 * @param words the words of the series
 * @param curve the forecast
 * @param peak its highest value
 * @param time the index of that point
 * @param total the sum of its values
 * @param level the percentage that the ranges are meant to hold; NaN if there are none
 */
public record Headline(
        CurveWords words, ForecastCurve curve, Estimate peak, Estimate time, Estimate total, double level) {
    private static final double PREFERRED_LEVEL = 80;

    /**
     * The forecast of one number. What is not known is NaN.
     *
     * @param value the forecast
     * @param lower the start of its range
     * @param upper the end of its range
     * @param actual what was observed
     */
    public record Estimate(double value, double lower, double upper, double actual) {
        /** Returns whether it has a range. */
        public boolean hasRange() {
            return !Double.isNaN(lower);
        }

        /** Returns the format of its numbers. */
        public PlainNumbers digits() {
            return PlainNumbers.of(value, lower, upper);
        }

        /** Returns the forecast alone. */
        public String text() {
            return digits().text(value);
        }

        /** Returns the range, as in "4 to 7"; empty if there is none, or it is one number. */
        public String range() {
            return lower < upper ? digits().text(lower) + " to " + digits().text(upper) : "";
        }
    }

    /** Draws the paths of a curve and sums them up, unless a transform has changed its points. */
    public static Optional<Headline> of(CurveWords words, ForecastCurve curve) {
        List<CurveSummary> all = curve.headline();
        if (all.isEmpty()) {
            return Optional.empty();
        }
        double level = all.get(0).bands().stream()
                .map(Band::level)
                .min(Comparator.comparingDouble(each -> Math.abs(each - PREFERRED_LEVEL)))
                .orElse(Double.NaN);
        return Optional.of(new Headline(
                words,
                curve,
                estimate(all.get(0), level),
                estimate(all.get(1), level),
                estimate(all.get(2), level),
                level));
    }

    private static Estimate estimate(CurveSummary summary, double level) {
        return summary.bands().stream()
                .filter(band -> band.level() == level)
                .findFirst()
                .map(band -> {
                    double lower = band.lower()[0];
                    double upper = band.upper()[0];
                    // Once the peak has passed in nearly all paths, the few others must not move it out of its range.
                    return new Estimate(lower == upper ? lower : summary.value(), lower, upper, summary.actual());
                })
                .orElseGet(() -> new Estimate(summary.value(), Double.NaN, Double.NaN, summary.actual()));
    }

    /** Returns the best of the models that forecast step 1. One that repeats an outside forecast may not. */
    public static Optional<ModelResult> speaker(Results results) {
        return results.ranking().stream()
                .filter(model -> !model.forecast().isEmpty())
                .findFirst();
    }

    /** Returns the index of the peak. */
    public int peakPoint() {
        return (int) time.value();
    }

    /** Returns the range of the peak's time, as in "16:00 to 18:30"; empty if there is none. */
    public String timeRange() {
        if (!time.hasRange()) {
            return "";
        }
        String first = words.point(curve, (int) time.lower());
        return time.lower() == time.upper() ? first + " only" : first + " to " + words.point(curve, (int) time.upper());
    }

    /** Returns the sentences on the peak and the total of a series. */
    public String sentences(String series) {
        int points = curve.values().length;
        long known = IntStream.range(0, points).filter(curve::isObserved).count();
        boolean passed = curve.isObserved(peakPoint()) && peak.range().isEmpty();
        return words.during(curve) + ", " + CurveWords.quoted(series)
                + (passed ? " has most likely peaked already, at " : " is expected to peak at ") + peak.text()
                + bracketed(peak.range()) + ", " + words.at(curve, peakPoint()) + bracketed(passed ? "" : timeRange())
                + ". Its "
                + points
                + " values total " + total.text() + bracketed(total.range()) + ", which is a mean of "
                + peak.digits().text(total.value() / points) + "."
                + (known == 0 ? "" : " Of these, " + known + (known == 1 ? " is" : " are") + " already observed.");
    }

    private static String bracketed(String range) {
        return range.isEmpty() ? "" : " (" + range + ")";
    }
}
