package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.curvecast.api.Band;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartPrecision;
import org.curvecast.report.chart.ChartSpec;
import org.curvecast.report.text.CurveWords;

/**
 * Packs forecasts for the charts in which a reader picks a model or an origin.
 *
 * @param words the names of the points
 * @param points the points to draw
 * @param digits the digits to keep
 */
record ForecastViewerData(CurveWords words, ChartPoints points, ChartPrecision digits) {
    ChartSpec chart(String kind, String caption, Results results, List<ModelResult> models, String yLabel) {
        return ChartSpec.of(kind, "", caption + points.remark())
                .axes("", yLabel)
                .with("names", models.stream().map(ModelResult::name).toList())
                .with("levels", results.levels().stream().map(Band::label).toList())
                .with("headings", points.headings())
                .with("decimals", digits.decimals());
    }

    /** Returns a curve that was observed. */
    Map<String, Object> observed(String label, double[] actual) {
        return new TreeMap<>(Map.of("label", label, "actual", pack(actual)));
    }

    /** Returns a future curve with each model's forecast of it: the values, then the lower and upper curve of each band. */
    Map<String, Object> future(List<ModelResult> models, int step) {
        Map<String, Object> curve = forecast(ahead(models, step).subList(0, 1), 0);
        curve.put(
                "models",
                models.stream()
                        .map(model -> step < model.forecast().size()
                                ? columns(model.forecast().get(step), true)
                                : List.of())
                        .toList());
        return curve;
    }

    /** Returns the forecasts of a future curve. A model that repeats an outside forecast may have none. */
    static List<ForecastCurve> ahead(List<ModelResult> models, int step) {
        return models.stream()
                .flatMap(model -> model.forecast().stream().skip(step).limit(1))
                .toList();
    }

    /** Returns the first of the models that forecast furthest. */
    static ModelResult furthest(List<ModelResult> models) {
        return models.stream()
                .max(Comparator.comparingInt(model -> model.forecast().size()))
                .orElseThrow();
    }

    /** Draws the curve that has begun: within the first forecast, or before it if that is of a later curve. */
    void addBegun(
            List<Map<String, Object>> curves, int firstForecast, List<ForecastCurve> ahead, SeriesHistory history) {
        history.begun().ifPresent(begun -> {
            String label = history.label(history.curves().size());
            if (ahead.isEmpty() || !ahead.get(0).curve().equals(label)) {
                curves.add(firstForecast, observed(label, begun));
            } else {
                ForecastCurve next = ahead.get(0);
                double[] known = next.values();
                Arrays.setAll(known, j -> next.isObserved(j) ? known[j] : Double.NaN);
                curves.get(firstForecast)
                        .put("actual", digits.pack(pointsOf(next).pick(known)));
                curves.get(firstForecast).put("begun", true);
            }
        });
    }

    /** Returns a test curve with each model's forecast of it, and the bands of the first so many. */
    Map<String, Object> forecast(List<ForecastCurve> byModel, int banded) {
        ForecastCurve first = byModel.get(0);
        ChartPoints own = pointsOf(first);
        Map<String, Object> curve =
                new TreeMap<>(Map.of("label", first.curve(), "actual", digits.pack(own.pick(first.actual()))));
        if (words.followsTheClock(first)) {
            curve.put("headings", own.headings());
        }
        curve.put(
                "models",
                IntStream.range(0, byModel.size())
                        .mapToObj(i -> columns(byModel.get(i), i < banded))
                        .toList());
        return curve;
    }

    /** Returns how many characters {@link #forecast} takes, with the label and indents of its origin. */
    long cost(List<ForecastCurve> byModel, int banded) {
        return 100L + Templates.json(forecast(byModel, banded)).length();
    }

    ChartPoints pointsOf(ForecastCurve curve) {
        return words.followsTheClock(curve) ? ChartPoints.ofCurve(words, curve) : points;
    }

    private List<String> columns(ForecastCurve curve, boolean banded) {
        List<double[]> columns = new ArrayList<>(List.of(curve.values()));
        if (banded) {
            curve.bands().forEach(band -> columns.addAll(List.of(band.lower(), band.upper())));
        }
        return columns.stream().map(pointsOf(curve)::pick).map(digits::pack).toList();
    }

    private String pack(double[] values) {
        return digits.pack(points.pick(values));
    }
}
