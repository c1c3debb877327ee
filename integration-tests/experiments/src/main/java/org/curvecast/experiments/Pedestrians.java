package org.curvecast.experiments;

import java.time.DayOfWeek;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.curvecast.api.Curves;
import org.curvecast.api.View;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.Pipeline;
import org.curvecast.engine.Results;

/** Zamani and others' Table 2: weekdays at Melbourne's Flagstaff station, forecast one day ahead. */
final class Pedestrians implements Experiment {
    /** MAE and RMSE, as printed, for 1 to 6 components. */
    private static final Map<String, List<String>> PAPER = Map.of(
            "moments",
            List.of(
                    "3.04 / 6.08",
                    "135.19 / 138.09",
                    "139.46 / 142.09",
                    "155.52 / 157.62",
                    "165.34 / 168.06",
                    "180.86 / 186.92"),
            "least-squares",
            List.of(
                    "3.025 / 6.073",
                    "24.55 / 24.70",
                    "27.65 / 27.88",
                    "30.07 / 30.41",
                    "32.60 / 33.23",
                    "33.20 / 34.01"));

    @Override
    public String name() {
        return "pedestrians";
    }

    @Override
    public List<Table> run(Lab lab) {
        Pipeline pipeline = lab.pipeline(name(), "the R package sugrrants");
        List<Results> runs = IntStream.rangeClosed(1, lab.quick() ? 2 : 6)
                .mapToObj(components -> lab.run(withComponents(pipeline, components)))
                .toList();
        Table table = new Table(
                "Errors in the smoothed square roots of hourly counts",
                "Model",
                "k",
                "Paper's MAE / RMSE",
                "With Rsfar's slip",
                "MAE",
                "RMSE");
        Curves smooth = PedestrianReadings.smoothRoots(lab, lab.curves(pipeline));
        int first = smooth.size() - runs.get(0).model("mean").backtest().size();
        for (String method : SfarOperator.METHODS) {
            List<String> printed = PAPER.get(method);
            for (int run = 0; run < runs.size(); run++) {
                int k = run + 1;
                String slipped = printed == null
                        ? ""
                        : PedestrianReadings.withSlip(
                                smooth.toArray(),
                                first,
                                k,
                                estimates -> method.equals("moments")
                                        ? estimates.transposedMoments(k)
                                        : estimates.misalignedLeastSquares(k));
                add(table, runs.get(run), method, k, printed == null ? "" : printed.get(run), slipped);
            }
        }
        add(table, runs.get(0), "seasonal-naive", "", "3.67 / 6.46", "");
        add(table, runs.get(0), "mean", "", "", "");
        draw(lab, pipeline, runs.get(0));
        return List.of(table, PedestrianReadings.table(lab, pipeline));
    }

    private static Pipeline withComponents(Pipeline pipeline, int components) {
        Pipeline changed = pipeline;
        for (String method : SfarOperator.METHODS) {
            changed = changed.with("models." + method + ".with.components", components);
        }
        return changed;
    }

    private static void draw(Lab lab, Pipeline pipeline, Results results) {
        lab.draw("sfar-3", () -> {
            Curves days = PedestrianReadings.smoothRoots(lab, lab.curves(PedestrianReadings.withWeekends(pipeline)));
            Map<DayOfWeek, LinePanel> panels = new TreeMap<>();
            for (int t = 0; t < days.size(); t++) {
                panels.computeIfAbsent(
                                days.timeline().date(t).orElseThrow().getDayOfWeek(),
                                day -> new LinePanel(day.getDisplayName(TextStyle.FULL, Locale.ENGLISH), "Hour"))
                        .line("", 0, 23, days.curve(t));
            }
            return Figure.of(
                    "Smoothed square roots of the hourly counts at Flagstaff", 4, List.copyOf(panels.values()));
        });
        List<String> methods = SfarOperator.METHODS.subList(0, 2);
        lab.draw(
                "sfar-4",
                () -> Figure.of(
                        "The estimated kernel, with k = 1",
                        2,
                        KernelPanel.alike(
                                methods,
                                methods.stream()
                                        .map(method -> results.model(method).views().stream()
                                                .filter(view -> view.kind() == View.Kind.OPERATOR)
                                                .findFirst()
                                                .orElseThrow()
                                                .values())
                                        .toList())));
        lab.draw(
                "sfar-5",
                () -> Figure.of(
                        "Forecasts of the smoothed square roots, a day ahead, for the last 30 weekdays",
                        1,
                        Stream.of("moments", "least-squares", "seasonal-naive")
                                .map(model -> {
                                    List<ForecastCurve> all =
                                            results.model(model).backtest();
                                    List<ForecastCurve> last = all.subList(all.size() - 30, all.size());
                                    return new LinePanel(model, "Weekday")
                                            .line("Observed", 0, 30, joined(last, ForecastCurve::actual))
                                            .line("Forecast", 0, 30, joined(last, ForecastCurve::values));
                                })
                                .toList()));
    }

    private static double[] joined(List<ForecastCurve> curves, Function<ForecastCurve, double[]> part) {
        return curves.stream().map(part).flatMapToDouble(Arrays::stream).toArray();
    }

    private static void add(
            Table table, Results results, String model, Object components, String printed, String slipped) {
        table.add(
                model,
                components,
                printed,
                slipped,
                Lab.score(results, model, "mae"),
                Lab.score(results, model, "rmse"));
    }
}
