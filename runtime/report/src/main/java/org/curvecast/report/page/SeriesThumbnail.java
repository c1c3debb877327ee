package org.curvecast.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.curvecast.engine.ForecastCurve;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHistory;
import org.curvecast.report.chart.ChartPoints;
import org.curvecast.report.chart.ChartPrecision;
import org.curvecast.report.text.CurveWords;

/**
 * Makes a small chart of one series: its last test curves, and then its forecast.
 */
final class SeriesThumbnail {
    private static final int RECENT = 2;
    private static final int MOST_STEPS = 7;
    private static final long MOST_CHARACTERS = 40_000;

    private SeriesThumbnail() {}

    /** Returns the chart of the engine's results, as a tree for JSON. */
    static Map<String, Object> of(Results results) {
        SeriesHistory history = results.history();
        ModelResult first = ForecastViewerData.furthest(results.models());
        int size = history.curves().size();
        List<ForecastCurve> next = ForecastViewerData.ahead(results.models(), 0);
        double[] last = history.observed(size - 1);
        ForecastViewerData viewer = new ForecastViewerData(
                CurveWords.of(history),
                ChartPoints.ofData(history),
                ChartPrecision.of(
                        next.isEmpty()
                                ? List.of(last)
                                : List.of(last, next.get(0).values())));
        int room = next.isEmpty() ? 2 * RECENT : (int) Math.max(2, MOST_CHARACTERS / viewer.cost(next, next.size()));
        int recent = Math.min(Math.min(RECENT, size), room / 2);
        int steps = Math.min(Math.min(MOST_STEPS, first.forecast().size()), room - recent);

        List<Map<String, Object>> curves = new ArrayList<>();
        for (int t = size - recent; t < size; t++) {
            int tested = tested(first, history, t);
            curves.add(
                    tested < 0
                            ? viewer.observed(history.label(t), history.observed(t))
                            : viewer.forecast(
                                    results.models().stream()
                                            .map(model -> model.backtest().get(tested))
                                            .toList(),
                                    results.models().size()));
        }
        for (int step = 0; step < steps; step++) {
            curves.add(viewer.future(results.models(), step));
        }
        viewer.addBegun(curves, recent, first.forecast(), history);
        // In the pipeline's order a model has the same colour in every chart.
        return viewer.chart(
                        "forecast",
                        "",
                        results,
                        results.models(),
                        ValueLabel.rescaling(results).isPresent() ? ValueLabel.of(results) : "")
                .with("curves", curves)
                .with("marks", HeadlineMarks.of(results.models(), first, viewer))
                .with("from", next.isEmpty() ? "" : next.get(0).curve())
                .spec();
    }

    /** Returns the place in the backtest of a curve's forecast one step ahead, or -1 if none fits beside the data. */
    private static int tested(ModelResult model, SeriesHistory history, int curve) {
        if (history.leavesOneOut() || !history.isTestedOnDataScale()) {
            return -1;
        }
        String label = history.label(curve);
        List<ForecastCurve> backtest = model.backtest();
        return IntStream.range(0, backtest.size())
                .map(i -> backtest.size() - 1 - i)
                .filter(i ->
                        backtest.get(i).step() == 1 && backtest.get(i).curve().equals(label))
                .findFirst()
                .orElse(-1);
    }
}
