package org.curvecast.plugins.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.Matrices;

/** What is known of a curve before it is seen, as numbers for the regressions. */
final class Features {
    private static final double LAST = 0.8;
    private static final double TAIL = 1.5;
    private static final double OLDER = 0.25;
    private static final double TYPICAL = 0.5;
    private static final double LEVELS = 0.4;
    private static final double SEASON = 2;
    private static final double YEAR = 0.4;
    private static final double HOLIDAY = 0.6;
    private static final double HINGE = 0.8;
    private static final double EARLIER = 0.4;
    private static final double UNKNOWN = 0.2;
    private static final double CROSS = 0.3;
    private static final int FINE = 16;
    private static final int COARSE = 6;
    private static final int MOST_DUMMIES = 12;

    /**
     * Features that are scaled together, so that their sizes keep their meaning.
     *
     * @param size the root of their total variance after scaling; the larger, the less they are penalised
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Group(double size, double... values) {}

    private final Past past;
    private final Timeline timeline;
    private final List<Driver> drivers;
    private final boolean yearly;
    private final Anniversaries anniversaries;

    /** Takes whether the curves are days that span enough of the calendar to learn from the time of year. */
    Features(Past past, Timeline timeline, List<Driver> drivers, boolean yearly) {
        this.past = past;
        this.timeline = timeline;
        this.drivers = drivers;
        this.yearly = yearly;
        this.anniversaries = new Anniversaries(timeline, past);
    }

    /** Returns curve t on this scale. */
    double[] curve(int t) {
        return past.curve(t);
    }

    /** Returns the first guess at curve t, which the regressions correct. */
    double[] anchor(Form form, int t) {
        return form.anchor() == Form.Anchor.SEASON
                ? past.typical(t)
                : Vectors.plus(new double[past.curve(t - 1).length], base(form, t));
    }

    private double base(Form form, int t) {
        return form.anchor() == Form.Anchor.MEAN ? 0 : past.levelBefore(t, past.period());
    }

    /** Returns an earlier curve as the regression for curve t sees it. */
    private double[] lagged(Form form, int t, int lag) {
        return form.anchor() == Form.Anchor.SEASON
                ? past.anomaly(t - lag)
                : Vectors.plus(past.curve(t - lag), -base(form, t));
    }

    /** Returns the features on which each point of curve t has its own coefficients. */
    List<Group> whole(Form form, int t) {
        int period = past.period();
        double base = base(form, t);
        double[] last = lagged(form, t, 1);
        int points = last.length;
        List<Group> groups = new ArrayList<>();
        groups.add(new Group(LAST, Vectors.bins(last, FINE)));
        groups.add(new Group(TAIL, tail(last)));
        groups.add(new Group(OLDER, Vectors.bins(lagged(form, t, 2), COARSE)));
        double lately = past.levelBefore(t, Math.max(period, 3)) - base;
        groups.add(new Group(LEVELS, lately, past.levelBefore(t, 4 * Math.max(period, 3)) - base));
        groups.add(new Group(TYPICAL, Vectors.plus(Vectors.bins(past.typical(t), 2 * COARSE), -base)));
        if (period > 1) {
            groups.add(new Group(OLDER, Vectors.bins(lagged(form, t, period), COARSE)));
            groups.add(new Group(SEASON, season(t)));
            double[] anomaly = Vectors.bins(past.anomaly(t - 1), 3);
            if (period <= MOST_DUMMIES) {
                double work = past.work(t);
                groups.add(new Group(CROSS, Vectors.times(anomaly, work)));
                groups.add(new Group(CROSS, Vectors.times(anomaly, past.work(t - 1))));
                groups.add(new Group(CROSS, dayOff(t - 1), dayOff(t - 2)));
            }
        }
        if (yearly) {
            double angle = 2 * Math.PI * timeline.date(t).orElseThrow().toEpochDay() / 365.2425;
            groups.add(new Group(YEAR, harmonics(angle, 3)));
            groups.add(new Group(HOLIDAY, Vectors.times(anniversaries.at(t), past.work(t))));
            groups.add(new Group(CROSS, Vectors.times(anniversaries.at(t - 1), past.work(t - 1))));
        }
        drivers.forEach(driver -> addCovariate(groups, driver, t, points));
        return groups;
    }

    /** Returns how far a curve fell beyond half-way towards a day of rest. Such a fall seldom lasts. */
    private double dayOff(int t) {
        double work = past.work(t);
        return Math.min(work, Math.max(0, 2 * (past.typicalLevel(t) - past.level(t)) - work));
    }

    private void addCovariate(List<Group> groups, Driver driver, int t, int points) {
        int period = past.period();
        double work = period > 1 && period <= MOST_DUMMIES ? past.work(t) : 0;
        int bins = Math.max(2, Math.min(8, 16 / drivers.size()));
        if (driver.isIndicator()) {
            if (driver.isKnownAhead()) {
                groups.add(new Group(HOLIDAY, Vectors.bins(driver.at(t)[0], bins / 2)));
                groups.add(new Group(HOLIDAY, driver.mean(t, 1, 1)[0] * work));
            }
            groups.add(new Group(EARLIER, driver.mean(t - 1, 1, 1)[0] * (work == 0 ? 1 : past.work(t - 1))));
            groups.add(new Group(
                    EARLIER,
                    driver.mean(t - 1, 1, 1)[0],
                    driver.mean(t - 2, 1, 1)[0],
                    driver.mean(t - period, 1, 1)[0]));
            return;
        }
        double earlier = driver.isKnownAhead() ? EARLIER : UNKNOWN;
        groups.add(new Group(earlier, binned(driver.at(t - 1), Math.max(1, bins / 2))));
        groups.add(new Group(earlier, driver.at(t - 1)[0][points - 1]));
        if (driver.isKnownAhead()) {
            for (double[] hinge : driver.at(t)) {
                groups.add(new Group(HINGE, Vectors.bins(hinge, bins)));
            }
            groups.add(new Group(CROSS, Vectors.times(driver.mean(t, 1, 1), work)));
            groups.add(new Group(EARLIER, driver.mean(t - 1, Math.max(period, 2), 1)));
            groups.add(new Group(EARLIER, driver.mean(t - period, 6, period)));
        }
    }

    /** Returns curves whose coefficients all points share, so that even a few curves pin them down. */
    List<double[]> pointwise(Form form, int t) {
        double[] anchor = anchor(form, t);
        double[] anomaly = past.anomaly(t - 1);
        double[] last = lagged(form, t, 1);
        int points = anchor.length;
        List<double[]> terms = new ArrayList<>();
        terms.add(Vectors.minus(past.curve(t - 1), anchor));
        terms.add(anomaly);
        terms.add(past.anomaly(t - 2));
        terms.add(Vectors.plus(past.typical(t), -base(form, t)));
        terms.add(Vectors.minus(past.periodBefore(t), anchor));
        terms.add(Vectors.plus(new double[points], Vectors.mean(anomaly)));
        double[] fading = new double[points];
        double value = last[points - 1];
        for (int j = 0; j < points; j++) {
            value *= points / (points + 4.0);
            fading[j] = value;
        }
        terms.add(fading);
        if (past.period() > 1 && past.period() <= MOST_DUMMIES) {
            double[] work = Vectors.minus(past.typical(t), past.rest(t));
            double[] workBefore = Vectors.minus(past.typical(t - 1), past.rest(t - 1));
            terms.add(Vectors.times(workBefore, dayOff(t - 1) / (past.work(t - 1) + 1e-9)));
            if (yearly) {
                terms.add(Vectors.times(work, anniversaries.at(t)[0]));
            }
            for (Driver driver : drivers) {
                if (driver.isIndicator() && driver.isKnownAhead()) {
                    terms.add(Vectors.times(work, driver.mean(t, 1, 1)[0]));
                }
            }
        }
        for (Driver driver : drivers) {
            if (driver.isKnownAhead()) {
                terms.addAll(Arrays.asList(driver.at(t)));
                terms.addAll(Arrays.asList(driver.at(t - 1)));
                if (!driver.isIndicator() && drivers.size() <= 4) {
                    terms.addAll(Arrays.asList(driver.smoothedAt(t)));
                }
            }
        }
        return terms;
    }

    private static double[] tail(double[] curve) {
        int points = curve.length;
        int stretch = Math.min(points, Math.max(3, points / FINE));
        return new double[] {
            curve[points - 1], curve[Math.max(0, points - 2)], Vectors.mean(curve, points - stretch, points)
        };
    }

    private double[] season(int t) {
        int period = past.period();
        int season = Math.floorMod(timeline.position(t), period);
        if (period > MOST_DUMMIES) {
            return harmonics(2 * Math.PI * season / period, 4);
        }
        double[] dummies = new double[period];
        dummies[season] = 1;
        return dummies;
    }

    private static double[] harmonics(double angle, int count) {
        double[] waves = new double[2 * count];
        for (int k = 1; k <= count; k++) {
            waves[2 * k - 2] = Math.cos(k * angle) / k;
            waves[2 * k - 1] = Math.sin(k * angle) / k;
        }
        return waves;
    }

    private static double[] binned(double[][] curves, int count) {
        double[][] bins = new double[curves.length][];
        Arrays.setAll(bins, k -> Vectors.bins(curves[k], count));
        return Matrices.join(bins);
    }
}
