package org.curvecast.engine;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.curvecast.api.InputException;
import org.curvecast.api.Problem;
import org.curvecast.engine.batch.SeriesBatch;
import org.curvecast.engine.batch.SeriesScheduler;
import org.curvecast.engine.series.SeriesOutcome;

/** Shows the engine's series to a {@link SeriesHandler}, and hands it their results. */
record BatchView(SeriesBatch batch) implements Batch {
    @Override
    public List<String> series() {
        return batch.series();
    }

    @Override
    public boolean isSeveral() {
        return batch.isSeveral();
    }

    @Override
    public List<Double> levels() {
        return batch.levels();
    }

    @Override
    public Map<String, Object> provenance() {
        return batch.provenance();
    }

    /** Does a task on each series that the handler wants. Of several series, one whose every model failed has failed. */
    void each(SeriesHandler handler, SeriesBatch.Forecasting task) throws IOException {
        handler.begin(this);
        batch.forecastEach(handler::wants, checked(task), sink(handler));
    }

    static SeriesScheduler.Sink<SeriesOutcome> sink(SeriesHandler handler) {
        return new SeriesScheduler.Sink<>() {
            @Override
            public void done(SeriesOutcome outcome) throws IOException {
                handler.done(new ResultsView(outcome));
            }

            @Override
            public void failed(String series, String reason) throws IOException {
                handler.failed(series, reason);
            }
        };
    }

    SeriesBatch.Forecasting checked(SeriesBatch.Forecasting task) {
        return (index, reconciler, log) -> checked(task.on(index, reconciler, log));
    }

    private SeriesOutcome checked(SeriesOutcome outcome) {
        if (isSeveral() && outcome.models().isEmpty()) {
            throw new InputException(outcome.failures().entrySet().stream()
                    .map(failure -> Problem.of(failure.getKey() + " failed: " + failure.getValue()))
                    .toList());
        }
        return series().size() > 1 ? outcome.oneOf(series().size()) : outcome;
    }
}
