package org.curvecast.cli;

import java.io.IOException;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHandler;
import org.curvecast.engine.output.ResultTables;

/** Prints forecast.csv as the series finish, and nothing if none does. */
final class PrintedForecasts implements SeriesHandler {
    private final Session session;
    private boolean printed;
    private boolean modelFailed;
    private boolean seriesFailed;

    PrintedForecasts(Session session) {
        this.session = session;
    }

    @Override
    public void done(Results results) throws IOException {
        modelFailed |= !results.failures().isEmpty();
        if (results.models().isEmpty()) {
            return;
        }
        if (!printed) {
            session.messages().endProgress();
            ResultTables.FORECAST.header(results.levels(), session.out());
            printed = true;
        }
        ResultTables.FORECAST.rows(results, session.out());
    }

    @Override
    public void failed(String series, String reason) {
        seriesFailed = true;
    }

    Status status() {
        if (!printed) {
            return seriesFailed ? Status.BAD_INPUT : Status.FAILED;
        }
        return modelFailed || seriesFailed ? Status.PARTLY_DONE : Status.DONE;
    }
}
