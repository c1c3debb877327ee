package org.curvecast.acceptance;

import org.curvecast.fixtures.PluginJar;

/** A third party's estimator, compiled against the API jar alone, that forecasts one number at every point. */
final class OutsideEstimator {
    private static final String SOURCE = """
            package PACKAGE;

            import java.util.*;
            import org.curvecast.api.*;

            public final class Offer implements Plugin {
                public List<Estimator> estimators() {
                    return List.of(new Flat());
                }

                record Flat() implements Estimator, Predictor {
                    public String name() { return "NAME"; }
                    public String summary() { return "Forecasts one number."; }
                    public Predictor fit(FitRequest request) { return this; }
                    public Predictor restore(State state) { return this; }
                    public State state() { return State.empty(); }

                    public double[][] forecast(ForecastRequest request) {
                        double[][] curves = new double[request.horizon()][request.history().grid().size()];
                        for (double[] curve : curves) {
                            Arrays.fill(curve, level());
                        }
                        return curves;
                    }

                    static double level() { BODY }
                }
            }
            """;

    private OutsideEstimator() {}

    /** Returns a jar that is a module and a bundle, whose number comes from the statements of {@code body}. */
    static PluginJar named(String name, String body) {
        String module = "acme." + name.replace('-', '_');
        return new PluginJar()
                .source(SOURCE.replace("PACKAGE", module).replace("NAME", name).replace("BODY", body))
                .provider(module + ".Offer")
                .module(module)
                .bundle(module);
    }
}
