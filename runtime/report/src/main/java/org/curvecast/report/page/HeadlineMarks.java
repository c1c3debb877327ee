package org.curvecast.report.page;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.curvecast.engine.ModelResult;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.text.Headline;

/** Places each model's headline of step 1 on the chart of the forecast. */
final class HeadlineMarks {
    /** Beyond this many points, drawing paths for every model would take seconds. */
    private static final int MOST_POINTS = 400;

    private HeadlineMarks() {}

    /** Returns the marks of each model, which are empty for one that has none. */
    static List<Map<String, Object>> of(List<ModelResult> models, ModelResult best, ForecastViewerData viewer) {
        return models.stream()
                .map(model -> model.forecast().stream()
                        .findFirst()
                        .filter(curve -> model.name().equals(best.name())
                                || viewer.words().points() <= MOST_POINTS)
                        .flatMap(curve -> Headline.of(viewer.words(), curve))
                        .map(headline -> of(headline, viewer.pointsOf(headline.curve())))
                        .orElse(Map.of()))
                .toList();
    }

    private static Map<String, Object> of(Headline headline, ChartPoints points) {
        Headline.Estimate peak = headline.peak();
        Headline.Estimate time = headline.time();
        boolean ranged = peak.hasRange();
        return new TreeMap<>(Map.of(
                "curve",
                headline.curve().curve(),
                "peak",
                ranged ? List.of(peak.value(), peak.lower(), peak.upper()) : List.of(peak.value()),
                "time",
                (ranged ? Stream.of(time.value(), time.lower(), time.upper()) : Stream.of(time.value()))
                        .map(point -> points.nearest(point.intValue()))
                        .toList(),
                "peakText",
                "peak " + peak.text() + " " + headline.words().at(headline.curve(), headline.peakPoint()),
                "totalText",
                "total " + headline.total().text() + ("\n" + headline.total().range()).stripTrailing()));
    }
}
