package org.curvecast.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvecast.api.Options;
import org.curvecast.api.Source;
import org.curvecast.api.SourceRequest;
import org.curvecast.api.View;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;
import org.curvecast.registry.Kind;

/** Zamani and others' Table 1: how far three estimates of a seasonal operator lie from the truth. */
final class SfarOperator implements Experiment {
    /** The names of the paper's three estimators in the descriptors. */
    static final List<String> METHODS = List.of("moments", "least-squares", "predictive-factors");

    private static final List<Double> NORMS = List.of(0.1, 0.5, 0.9);

    /** A row of the paper, with its errors by norm and then by method. */
    private record Printed(int curves, int components, List<Double> errors) {}

    private static final List<Printed> PAPER = List.of(
            new Printed(50, 1, List.of(0.1750, 0.1645, 0.0951, 0.2403, 0.2838, 0.3716, 0.1986, 0.2323, 0.5096)),
            new Printed(100, 1, List.of(0.1222, 0.1183, 0.0861, 0.2050, 0.2579, 0.3539, 0.1387, 0.1709, 0.4134)),
            new Printed(150, 1, List.of(0.1033, 0.1027, 0.0825, 0.1946, 0.2505, 0.3460, 0.1205, 0.1517, 0.3735)),
            new Printed(200, 1, List.of(0.0917, 0.0935, 0.0798, 0.1879, 0.2457, 0.3393, 0.1114, 0.1419, 0.3496)),
            new Printed(200, 2, List.of(0.2490, 0.2610, 0.0803, 0.2285, 0.5568, 0.3394, 0.1818, 0.9411, 0.3497)),
            new Printed(200, 3, List.of(0.4790, 0.4745, 0.0804, 0.4684, 0.7047, 0.3394, 0.4542, 1.1896, 0.3497)),
            new Printed(200, 4, List.of(0.7438, 0.7127, 0.0804, 0.7199, 0.9042, 0.3394, 0.7040, 1.5134, 0.3497)));

    @Override
    public String name() {
        return "sfar-operator";
    }

    @Override
    public List<Table> run(Lab lab) {
        int repetitions = lab.repetitions(20, 200);
        Table table = new Table(
                "Root mean square Hilbert-Schmidt error of the operator, over " + repetitions + " simulations",
                "Norm",
                "n",
                "k",
                "Paper's MME",
                METHODS.get(0),
                "Paper's ULSE",
                METHODS.get(1),
                "Paper's KOE",
                METHODS.get(2));
        for (double norm : NORMS) {
            for (Printed row : PAPER) {
                if (lab.quick() && (row.curves() != 200 || row.components() != 1)) {
                    continue;
                }
                Pipeline pipeline = withComponents(lab.pipeline(name()), row.components())
                        .with("data.with.curves", row.curves())
                        .with("data.with.norm", norm)
                        .with("models.predictive-factors.with.alpha", Math.pow(row.curves(), -1.0 / 6));
                double[] squares = sumOfSquaredErrors(lab, pipeline, trueKernel(lab, norm), repetitions);
                List<Object> cells = new ArrayList<>(List.of(String.valueOf(norm), row.curves(), row.components()));
                for (int method = 0; method < METHODS.size(); method++) {
                    cells.add(row.errors().get(NORMS.indexOf(norm) * METHODS.size() + method));
                    cells.add(Math.sqrt(squares[method] / repetitions));
                }
                table.add(cells.toArray());
            }
        }
        return List.of(table);
    }

    /** Gives each of the three estimators this many components. */
    static Pipeline withComponents(Pipeline pipeline, int components) {
        Pipeline changed = pipeline;
        for (String method : METHODS) {
            changed = changed.with("models." + method + ".with.components", components);
        }
        return changed;
    }

    private static double[][] trueKernel(Lab lab, double norm) {
        Source source = lab.registry().get(Kind.SOURCE, "sfar-parabolic");
        Options options = Options.of(source, Map.of("norm", norm, "points", 50));
        return source.produce(SourceRequest.of(options, 1)).truth().matrix("kernel");
    }

    private static double[] sumOfSquaredErrors(Lab lab, Pipeline pipeline, double[][] truth, int repetitions) {
        double[] sums = new double[METHODS.size()];
        for (int seed = 1; seed <= repetitions; seed++) {
            Results results = Curvecast.of(lab.registry()).forecast(pipeline.with("seed", seed));
            for (int method = 0; method < sums.length; method++) {
                sums[method] += squaredDistance(kernel(results.model(METHODS.get(method))), truth);
            }
        }
        return sums;
    }

    private static double[][] kernel(ModelResult model) {
        return model.views().stream()
                .filter(view -> view.kind() == View.Kind.OPERATOR)
                .findFirst()
                .orElseThrow()
                .values();
    }

    /** On an even grid the integral over the unit square is a mean. */
    private static double squaredDistance(double[][] kernel, double[][] truth) {
        int points = truth.length;
        return IntStream.range(0, points * points)
                .mapToDouble(i -> kernel[i / points][i % points] - truth[i / points][i % points])
                .map(gap -> gap * gap)
                .average()
                .orElseThrow();
    }
}
