package org.curvecast.experiments;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.curvecast.api.Curves;
import org.curvecast.engine.Pipeline;
import org.curvecast.numerics.Vectors;

/** Scores the pedestrians under the readings that Zamani and others' text allows, and with the slips of their package. */
final class PedestrianReadings {
    private static final int PERIOD = 7;

    private PedestrianReadings() {}

    /** Returns "MAE / RMSE" of an operator that is estimated from the curves before each origin. */
    static String withSlip(double[][] curves, int first, int k, Function<RsfarEstimates, double[][]> estimate) {
        return errors(curves, first, t -> {
            double[][] operator = estimate.apply(new RsfarEstimates(Arrays.copyOf(curves, t), PERIOD, k));
            return Arrays.stream(operator)
                    .mapToDouble(row -> Vectors.dot(row, curves[t - PERIOD]))
                    .toArray();
        });
    }

    /** Seasonal naive estimates nothing, so its errors show whether a reading is the paper's backtest. */
    static Table table(Lab lab, Pipeline weekdays) {
        Table table = new Table(
                "MAE / RMSE of seasonal naive, which the paper gives as 3.67 / 6.46",
                "Days",
                "Period",
                "Scored against",
                "From curve 11",
                "From curve 31",
                "From curve 131");
        add(table, lab, weekdays, "Weekdays", PERIOD);
        add(table, lab, weekdays, "Weekdays", 5);
        add(table, lab, withWeekends(weekdays), "All", PERIOD);
        return table;
    }

    private static void add(Table table, Lab lab, Pipeline pipeline, String days, int period) {
        Curves counts = lab.curves(pipeline);
        double[][] smooth = smoothRoots(lab, counts).toArray();
        for (boolean smoothed : new boolean[] {true, false}) {
            double[][] actual = smoothed ? smooth : counts.map(Math::sqrt).toArray();
            IntFunction<double[]> forecast = t -> smooth[t - period];
            table.add(
                    days,
                    period,
                    smoothed ? "Smoothed roots" : "Roots",
                    errors(actual, 10, forecast),
                    errors(actual, 30, forecast),
                    errors(actual, 130, forecast));
        }
    }

    static Pipeline withWeekends(Pipeline weekdays) {
        return weekdays.with("data.days", List.of("mon", "tue", "wed", "thu", "fri", "sat", "sun"));
    }

    static Curves smoothRoots(Lab lab, Curves counts) {
        return lab.transformed(counts.map(Math::sqrt), "smooth", Map.of("basis", "fourier", "size", 11));
    }

    private static String errors(double[][] actual, int first, IntFunction<double[]> forecast) {
        double[] errors = IntStream.range(first, actual.length)
                .mapToObj(t -> Vectors.minus(actual[t], forecast.apply(t)))
                .flatMapToDouble(Arrays::stream)
                .map(Math::abs)
                .toArray();
        return String.format(
                Locale.ROOT,
                "%.2f / %.2f",
                Vectors.mean(errors),
                Math.sqrt(Vectors.dot(errors, errors) / errors.length));
    }
}
