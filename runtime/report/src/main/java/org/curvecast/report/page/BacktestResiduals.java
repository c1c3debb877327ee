package org.curvecast.report.page;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.report.chart.ChartPoints;

/** Takes the errors of a backtest at the points that are scored, and sums them up by point or by curve. */
final class BacktestResiduals {
    private BacktestResiduals() {}

    /** Returns a model's forecasts of the test curves at one step. */
    static List<ForecastCurve> step(ModelResult model, int step) {
        return model.backtest().stream().filter(curve -> curve.step() == step).toList();
    }

    /** Returns actual minus forecast, with NaN at each point that is a gap or was given to the forecast. */
    static double[] of(ForecastCurve curve) {
        double[] errors = curve.actual();
        double[] forecast = curve.values();
        Arrays.setAll(errors, j -> curve.isObserved(j) ? Double.NaN : errors[j] - forecast[j]);
        return errors;
    }

    /** Returns a model's errors one step ahead at the points that a chart draws, as {@code [curves][points]}. */
    static double[][] rows(ModelResult model, ChartPoints points) {
        return step(model, 1).stream()
                .map(BacktestResiduals::of)
                .map(errors -> Arrays.stream(points.shown())
                        .mapToDouble(j -> j < errors.length ? errors[j] : Double.NaN)
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Returns the root mean squared error of one curve. */
    static double ofCurve(ForecastCurve curve) {
        return rootMeanSquare(Arrays.stream(of(curve)));
    }

    /** Returns the root mean squared error one step ahead at each point that a chart draws. */
    static double[] byPoint(ModelResult model, ChartPoints points) {
        double[][] rows = rows(model, points);
        return IntStream.range(0, points.shown().length)
                .mapToDouble(j -> rootMeanSquare(Arrays.stream(rows).mapToDouble(row -> row[j])))
                .toArray();
    }

    private static double rootMeanSquare(DoubleStream errors) {
        return Math.sqrt(errors.filter(error -> !Double.isNaN(error))
                .map(error -> error * error)
                .average()
                .orElse(Double.NaN));
    }
}
