package org.curvecast.plugins.regression;

import java.util.List;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Option;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.State;
import org.curvecast.api.Timeline;
import org.curvecast.numerics.Vectors;
import org.curvecast.plugins.regression.common.PeriodOption;
import org.curvecast.plugins.regression.common.ValueScaler;

/**
 * Fits the weighted mean of the curves that followed the curves most like the last one (Besse, Cardot and Stephenson),
 * within its season and corrected for level (Antoniadis, Paparoditis and Sapatinas).
 *
 * <p>For n curves of T points a fit costs O(nT), times the fixed number of settings and curves that it tries.
 */
final class KernelEstimator implements Estimator {
    static final Option<Double> BANDWIDTH = Option.number(
                    "bandwidth", "The kernel's width, as a share of the typical distance between curves.")
            .atLeast(1e-6)
            .automatic("the best by cross-validation");
    static final Option<Double> CARRY = Option.number("carry", "The share of a change of level that is taken to last.")
            .atLeast(0)
            .atMost(1)
            .automatic("the best by cross-validation");

    private static final List<Double> BANDWIDTHS = List.of(2.0, 0.7, 0.4, 0.25, 0.15);
    private static final List<Double> CARRIES = List.of(1.0, 0.7, 0.35, 0.0);
    private static final int CHECKED = 60;

    @Override
    public String name() {
        return "kernel";
    }

    @Override
    public String summary() {
        return "Averages the curves that followed the past curves most like the last one.";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(PeriodOption.OPTION, BANDWIDTH, CARRY);
    }

    @Override
    public int fewestCurves(Options options, Timeline timeline) {
        return 2;
    }

    @Override
    public Predictor fit(FitRequest request) {
        Curves curves = request.curves();
        int period = PeriodOption.of(request.options(), curves);
        List<Double> bandwidths =
                request.options().find(BANDWIDTH).map(List::of).orElse(BANDWIDTHS);
        List<Double> carries = request.options().find(CARRY).map(List::of).orElse(CARRIES);
        SimilarCurves analogues = new SimilarCurves(curves, ValueScaler.linear(curves.toArray()), period, 0);

        double[] losses = new double[carries.size() * bandwidths.size()];
        for (int t = Math.max(1, curves.size() - CHECKED); t < curves.size(); t++) {
            int[] candidates = analogues.candidates(t, curves.size());
            for (int c = 0; c < carries.size() && candidates.length > 0 && !curves.isMissing(t); c++) {
                double[] distances = analogues.distances(t, candidates, carries.get(c));
                for (int b = 0; b < bandwidths.size(); b++) {
                    double[] forecast = analogues.average(t, candidates, distances, bandwidths.get(b), carries.get(c));
                    losses[c * bandwidths.size() + b] +=
                            Math.sqrt(Vectors.squaredDistance(forecast, analogues.curve(t)));
                }
            }
        }
        int best = 0;
        for (int i = 1; i < losses.length; i++) {
            // A tie within rounding goes to the earlier setting, whatever the units.
            best = losses[i] < losses[best] - 1e-9 ? i : best;
        }
        return new KernelPredictor(
                period, bandwidths.get(best % bandwidths.size()), carries.get(best / bandwidths.size()), curves);
    }

    @Override
    public Predictor restore(State state) {
        return new KernelPredictor(state.integer("period"), state.number("bandwidth"), state.number("carry"));
    }
}
