package org.curvecast.experiments;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.ForecastRequest;
import org.curvecast.api.LossRequest;
import org.curvecast.api.Metric;
import org.curvecast.api.Options;
import org.curvecast.api.Predictor;
import org.curvecast.api.Sample;
import org.curvecast.api.Source;
import org.curvecast.api.SourceRequest;
import org.curvecast.registry.Kind;

/**
 * How far the forecasts of {@code arbx} lie from those of the true operator, for one smoothness and one grid. Each sample
 * is fitted on its first n curves for every n, and all those fits forecast the same curves at its end.
 */
final class ArbxStudy {
    /** The paper's number of forecasts for each figure. */
    private static final int FORECASTS = 200;

    /** A sample size with a value of the option {@code components}. */
    private record Fit(int n, Object components) {}

    private final Estimator arbx;
    private final Metric besov;
    private final Map<Fit, Errors> errors = new HashMap<>();
    private final DoubleSummaryStatistics trueNorms = new DoubleSummaryStatistics();

    /** Runs the study. The sizes must rise. */
    ArbxStudy(Lab lab, int smoothness, int points, List<Integer> sizes, List<?> components, int samples) {
        arbx = lab.registry().get(Kind.ESTIMATOR, "arbx");
        besov = lab.registry().get(Kind.METRIC, "besov");
        int largest = sizes.get(sizes.size() - 1);
        int forecasts = (FORECASTS + samples - 1) / samples;
        for (int seed = 1; seed <= samples; seed++) {
            measure(sample(lab, smoothness, points, largest + forecasts, seed), largest, sizes, components);
        }
    }

    static Sample sample(Lab lab, int smoothness, int points, int curves, long seed) {
        Source source = lab.registry().get(Kind.SOURCE, "arbx-besov");
        Options options = Options.of(source, Map.of("smoothness", smoothness, "points", points, "curves", curves));
        return source.produce(SourceRequest.of(options, seed));
    }

    Errors errors(int n, Object components) {
        return errors.computeIfAbsent(new Fit(n, components), fit -> new Errors());
    }

    /** Returns the mean norm of the true forecasts, which is the error of forecasting zero. */
    double trueNorm() {
        return trueNorms.getAverage();
    }

    private void measure(Sample sample, int firstTarget, List<Integer> sizes, List<?> components) {
        Curves curves = sample.curves();
        ArbxProcess process = new ArbxProcess(sample.truth());
        double largestNorm = process.largestNorm();
        List<Curves> truths = new ArrayList<>();
        for (int t = firstTarget; t < curves.size(); t++) {
            Curves truth = Curves.of(new double[][] {process.forecast(t)});
            truths.add(truth);
            trueNorms.accept(distance(truth, new double[curves.grid().size()]));
        }
        for (int n : sizes) {
            double bound = largestNorm * Math.exp(-ArbxBound.exponent(process.eigenvalues(), n));
            List<Predictor> fits = arbx.fitAll(components.stream()
                    .map(count -> Options.of(arbx, Map.of("components", count, "finest", ArbxProcess.FINEST)))
                    .map(options -> FitRequest.of(curves.first(n), options))
                    .toList());
            for (int i = 0; i < fits.size(); i++) {
                for (int t = firstTarget; t < curves.size(); t++) {
                    double[] forecast = fits.get(i).forecast(ForecastRequest.of(curves.first(t), 1))[0];
                    errors(n, components.get(i)).add(distance(truths.get(t - firstTarget), forecast), bound);
                }
            }
        }
    }

    private double distance(Curves truth, double[] forecast) {
        Options options = Options.of(besov, Map.of("finest", ArbxProcess.FINEST));
        return besov.loss(LossRequest.of(truth, forecast, truth.first(0), options))
                .total();
    }

    /** The errors of one kind of fit, over all samples. */
    static final class Errors {
        private final DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics bounds = new DoubleSummaryStatistics();
        private int above;

        void add(double error, double bound) {
            errors.accept(error);
            bounds.accept(bound);
            above += error > bound ? 1 : 0;
        }

        double mean() {
            return errors.getAverage();
        }

        double largest() {
            return errors.getMax();
        }

        double bound() {
            return bounds.getAverage();
        }

        Formatted aboveBound() {
            return Formatted.percent(100.0 * above / errors.getCount());
        }
    }
}
