package org.curvecast.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.Covariate;
import org.curvecast.api.Curves;
import org.curvecast.api.Estimator;
import org.curvecast.api.FitRequest;
import org.curvecast.api.Options;
import org.curvecast.api.State;
import org.curvecast.numerics.Matrices;
import org.curvecast.numerics.Vectors;
import org.curvecast.registry.Kind;

/** Draws ARBX's Figures 8 to 13 from our stand-in for its PM10 data. */
final class Pm10Illustrations {
    private Pm10Illustrations() {}

    /** Takes each station's curves. The first and the last station stand for the paper's S1 and S6. */
    static void draw(Lab lab, Map<String, Curves> stations) {
        List<String> names = List.copyOf(stations.keySet());
        Curves first = stations.values().iterator().next();
        String of = " at " + names.get(0);
        double[] line = Matrices.join(first.toArray());
        lab.draw("arbx-8", () -> Figure.of("PM10 by station", boxes("µg/m³", stations, curves -> curves)));
        lab.draw(
                "arbx-9",
                () -> Figure.of(
                        "The weather by station",
                        2,
                        IntStream.range(0, first.covariates().size())
                                .mapToObj(i -> boxes(
                                        first.covariates().get(i).name(),
                                        stations,
                                        curves -> curves.covariates().get(i).curves()))
                                .toList()));
        lab.draw(
                "arbx-10",
                () -> Figure.of(
                        "Daily PM10" + of + ", with its gaps filled",
                        new LinePanel("µg/m³", "Month").line("", 0, first.size(), line)));
        lab.draw("arbx-11", () -> {
            LinePanel panel = new LinePanel("µg/m³", "Month");
            for (int degree = 0; degree <= 3; degree++) {
                double[] rest = Matrices.join(lab.transformed(first, "detrend", Map.of("degree", degree))
                        .toArray());
                panel.line("Degree " + degree, 0, first.size(), Vectors.bins(Vectors.minus(line, rest), first.size()));
            }
            return Figure.of("Polynomial trends" + of, panel);
        });
        lab.draw("arbx-12", () -> {
            LinePanel panel = new LinePanel("µg/m³", "Day of the month");
            Arrays.stream(prepared(lab, first).toArray()).forEach(month -> panel.line("", 1, month.length, month));
            return Figure.of("The months" + of + ", without their trend and season", panel);
        });
        lab.draw(
                "arbx-13",
                () -> Figure.of(
                        "Assumption A3 for the estimate from all components",
                        2,
                        Stream.of(names.get(0), names.get(names.size() - 1))
                                .map(name -> {
                                    double[] norms = remainders(lab, Objects.requireNonNull(stations.get(name)));
                                    return new LinePanel(name + ": the norm beyond k eigenfunctions", "k")
                                            .line("", 0, norms.length - 1, norms);
                                })
                                .toList()));
    }

    private static LinePanel boxes(String title, Map<String, Curves> stations, UnaryOperator<Curves> variable) {
        LinePanel panel = new LinePanel(title, "");
        stations.forEach((name, curves) ->
                panel.box(name, Matrices.join(variable.apply(curves).toArray())));
        return panel;
    }

    private static Curves prepared(Lab lab, Curves curves) {
        return lab.transformed(lab.transformed(curves, "detrend", Map.of("degree", 2)), "deseason", Map.of());
    }

    /**
     * Returns, for k from 0 to the rank, the Besov norm of the estimated operator less its projection on k eigenfunctions.
     * It is the largest absolute row sum on the wavelet coefficients.
     */
    static double[] remainders(Lab lab, Curves station) {
        Curves curves = prepared(lab, station)
                .withCovariates(
                        station.covariates().stream()
                                .map(covariate -> new Covariate(covariate.name(), prepared(lab, covariate.curves())))
                                .toList(),
                        station.lead());
        Estimator arbx = lab.registry().get(Kind.ESTIMATOR, "arbx");
        State fit = arbx.fit(FitRequest.of(curves, Options.of(arbx, Map.of("components", curves.size()))))
                .state();
        double[][] axes = fit.matrix("axes");
        double[] weights =
                ArbxProcess.weights(axes[0].length, 1 + station.covariates().size());
        double[][] outputs = ArbxProcess.scaled(axes, weights, -1);
        double[][] inputs = Matrices.crossProduct(fit.matrix("transition"), ArbxProcess.scaled(axes, weights, 1));
        return IntStream.rangeClosed(0, axes.length)
                .mapToDouble(k -> k == axes.length
                        ? 0
                        : ArbxProcess.largestRowSum(Matrices.crossProduct(
                                Arrays.copyOfRange(outputs, k, axes.length),
                                Arrays.copyOfRange(inputs, k, axes.length))))
                .toArray();
    }
}
