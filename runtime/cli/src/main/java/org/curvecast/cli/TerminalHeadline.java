package org.curvecast.cli;

import java.io.IOException;
import java.util.function.Consumer;
import org.curvecast.cli.console.AlignedText;
import org.curvecast.engine.Batch;
import org.curvecast.engine.ModelResult;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHandler;
import org.curvecast.report.text.CurveWords;
import org.curvecast.report.text.Headline;
import org.curvecast.report.text.HeadlineTrust;

/** Passes results on, and keeps the headline and chart of one series for a terminal: the total, or else the first. */
final class TerminalHeadline implements SeriesHandler {
    private static final int WIDTH = 80;

    private final SeriesHandler handler;
    private final Consumer<String> shown;
    private boolean first = true;
    private boolean summed;

    /** Takes who is given the text. A later text takes the place of an earlier one. */
    TerminalHeadline(SeriesHandler handler, Consumer<String> shown) {
        this.handler = handler;
        this.shown = shown;
    }

    @Override
    public void begin(Batch batch) throws IOException {
        summed = batch.series().contains("total");
        handler.begin(batch);
    }

    @Override
    public boolean wants(String series) {
        return handler.wants(series);
    }

    @Override
    public void done(Results results) throws IOException {
        handler.done(results);
        if (summed ? results.series().equals("total") : first) {
            try {
                Headline.speaker(results).ifPresent(model -> show(results, model));
            } catch (RuntimeException | LinkageError ignored) {
                // The report asks the same of the model, and tells of its fault. The tables must still be written.
            }
        }
        first = false;
    }

    @Override
    public void failed(String series, String reason) throws IOException {
        handler.failed(series, reason);
    }

    private void show(Results results, ModelResult model) {
        Headline.of(CurveWords.of(results.history()), model.forecast().get(0))
                .ifPresent(headline -> shown.accept(
                        wrapped(headline.sentences(results.series())) + "\n" + TerminalChart.of(headline) + "\n"
                                + wrapped(HeadlineTrust.of(results, model, headline, HeadlineTrust.THOROUGH)) + "\n"));
    }

    private static String wrapped(String text) {
        return AlignedText.printable(text).replaceAll("(.{1," + WIDTH + "})( +|$)", "$1\n");
    }
}
