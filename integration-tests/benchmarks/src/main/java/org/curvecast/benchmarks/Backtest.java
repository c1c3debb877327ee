package org.curvecast.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvecast.engine.Curvecast;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;

/** One model's forecasts of the last curves, each one step ahead and without bands, and the time that they took. */
record Backtest(List<ForecastCurve> curves, double seconds) {
    static Backtest of(Curvecast engine, Pipeline pipeline, int origins) {
        long start = System.nanoTime();
        Results results = engine.run(pipeline.with("backtest.test", origins)
                .with("forecast", Map.of("levels", List.of(), "bounds", "none")));
        double seconds = (System.nanoTime() - start) / 1e9;
        if (!results.failures().isEmpty()) {
            throw new IllegalStateException("A model failed: " + results.failures());
        }
        return new Backtest(results.models().get(0).backtest(), seconds);
    }

    /** Returns the curves that were forecast, end to end. */
    double[] actual() {
        return curves.stream()
                .flatMapToDouble(curve -> Arrays.stream(curve.actual()))
                .toArray();
    }

    double rmse() {
        return rmseFrom(0);
    }

    double rmseFrom(int firstPoint) {
        return Math.sqrt(curves.stream()
                .flatMapToDouble(curve -> {
                    double[] actual = curve.actual();
                    double[] forecast = curve.values();
                    return IntStream.range(firstPoint, actual.length).mapToDouble(j -> actual[j] - forecast[j]);
                })
                .filter(error -> !Double.isNaN(error))
                .map(error -> error * error)
                .average()
                .orElseThrow());
    }
}
