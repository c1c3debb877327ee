package org.curvecast.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Options;

/** Fills the gaps of a series as it could have been done at each origin. Immutable, so threads may share it. */
public final class Filling {
    private final Variable value;
    private final List<String> names;
    private final List<Variable> covariates;

    /** Prepares to fill curves and their covariates, in which NaN marks a gap, as the key {@code fill} says. */
    public Filling(Curves raw, Options keys) {
        String rule = keys.get(DataKeys.FILL);
        if (!rule.equals("linear")) {
            throw new IllegalArgumentException("There is no way to fill called " + rule);
        }
        value = new Variable(raw.withCovariates(List.of(), 0));
        names = raw.covariates().stream().map(Covariate::name).toList();
        covariates = raw.covariates().stream()
                .map(covariate -> new Variable(covariate.curves()))
                .toList();
    }

    /**
     * Returns the first {@code origin} curves, filled from those curves alone and with their flags kept. Covariates
     * reach up to {@code lead} curves further, and are filled from no more than that.
     */
    public Curves before(int origin, int lead) {
        List<Covariate> known = new ArrayList<>(names.size());
        for (int i = 0; i < names.size(); i++) {
            Variable covariate = covariates.get(i);
            int reach = (int) Math.min((long) origin + lead, covariate.raw.size());
            known.add(new Covariate(names.get(i), covariate.before(reach)));
        }
        return value.before(origin).withCovariates(known, lead);
    }

    /** Returns curves whose last is this one on the points that it really has, filled from no later curve. */
    public Curves actual(int index) {
        return value.before(index + 1);
    }

    /** Brings values from the series' grid to the points that a curve really has. */
    public double[] onRealPoints(int index, double[] values) {
        return values;
    }

    /** One variable, filled once from all its curves. An origin refills only the curves that looked beyond it. */
    private static final class Variable {
        private final Curves raw;
        private final Curves filled;
        /** For each curve, the last one that its filled values depend on. */
        private final int[] reach;
        /** For each origin, the first curve that depends on the origin's curve or a later one. */
        private final int[] firstStale;

        Variable(Curves raw) {
            this.raw = raw;
            int size = raw.size();
            reach = new int[size];
            Arrays.setAll(reach, t -> t);
            int firstGap = 0;
            while (firstGap < size && raw.isComplete(firstGap)) {
                firstGap++;
            }
            double[][] rows = new double[size - firstGap][];
            LinearFill fill = new LinearFill(raw);
            for (int t = firstGap; t < size; t++) {
                rows[t - firstGap] = fill.curve(t);
                reach[t] = fill.reach();
            }
            filled = firstGap == size ? raw : raw.withValuesFrom(firstGap, rows);
            firstStale = new int[size + 1];
            for (int origin = 0, t = 0; origin <= size; origin++) {
                while (t < origin && reach[t] < origin) {
                    t++;
                }
                firstStale[origin] = t;
            }
        }

        Curves before(int origin) {
            Curves known = filled.first(origin);
            int first = firstStale[origin];
            if (first == origin) {
                return known;
            }
            LinearFill fill = new LinearFill(raw.first(origin));
            double[][] rows = new double[origin - first][];
            for (int t = first; t < origin; t++) {
                rows[t - first] = reach[t] < origin ? filled.curve(t) : fill.curve(t);
            }
            return known.withValuesFrom(first, rows);
        }
    }
}
