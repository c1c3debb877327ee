package org.curvecast.cli;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.curvecast.api.InputException;
import org.curvecast.engine.Batch;
import org.curvecast.engine.Results;
import org.curvecast.engine.SeriesHandler;
import org.curvecast.engine.output.BatchOutputs;
import org.curvecast.engine.output.BatchRecord;
import org.curvecast.engine.output.OutputFolder;
import org.curvecast.report.Report;
import org.curvecast.report.page.OverviewPage;
import org.curvecast.report.page.Sketch;
import org.curvecast.report.text.Ranking;
import org.curvecast.report.text.SeriesScores;
import org.jspecify.annotations.Nullable;

/** Takes the results of a run to its folder and to the terminal. Those of several series go to the disk as they come. */
final class Run implements SeriesHandler, Closeable {
    private static final int FIRST_FEW = 5;

    private final Session session;
    private final OutputFolder folder;
    private final BatchOutputs.Start start;
    private final Optional<String> only;
    private List<String> names = List.of();
    private Set<String> resumed = Set.of();
    private @Nullable BatchOutputs several;
    private @Nullable Results single;

    Run(Session session, OutputFolder folder, BatchOutputs.Start start, Optional<String> only) {
        this.session = session;
        this.folder = folder;
        this.start = start;
        this.only = only;
    }

    @Override
    public void begin(Batch batch) throws IOException {
        names = batch.series();
        if (only.isPresent() && !names.contains(only.get())) {
            throw new InputException("--only: The data has no series '" + only.get() + "'. Its first are '"
                    + String.join("', '", names.subList(0, Math.min(names.size(), FIRST_FEW))) + "'.");
        }
        if (only.isEmpty() && names.size() > 1) {
            several = BatchOutputs.open(
                    folder, batch, Fingerprint.of(batch, session.registry()), start, session.messages()::note);
            resumed = Set.copyOf(names.subList(0, several.finished()));
        }
    }

    @Override
    public boolean wants(String series) {
        return only.map(series::equals).orElseGet(() -> !resumed.contains(series));
    }

    @Override
    public void done(Results results) throws IOException {
        if (several == null) {
            single = results;
        } else {
            several.add(results, SeriesScores.of(results).toTree(), Sketch.of(results));
        }
    }

    @Override
    public void failed(String series, String reason) throws IOException {
        if (several == null) {
            throw new InputException(series + ": " + reason);
        }
        several.addFailure(series, reason, SeriesScores.failed(series, reason).toTree());
    }

    /** Writes the outputs and the table, once the engine has returned. */
    Status finish() throws IOException {
        return several != null ? finish(several) : finish(Objects.requireNonNull(single));
    }

    private Status finish(Results results) throws IOException {
        if (results.models().isEmpty()) {
            session.messages().say("Every model failed, so nothing was written.");
            return Status.FAILED;
        }
        Reporting report = Reporting.of(out -> Report.write(results, out), session.messages());
        folder.write(results, report.html());
        show(RankedTable.of(results));
        return report.isWhole() ? Status.of(results) : Status.PARTLY_DONE;
    }

    private Status finish(BatchOutputs outputs) throws IOException {
        Ranking ranking = Ranking.of(IntStream.range(0, names.size())
                .mapToObj(series -> SeriesScores.ofTree(outputs.summary(series)))
                .toList());
        if (ranking.finished().isEmpty()) {
            outputs.discard();
            throw nothingWritten(ranking.failed());
        }
        BatchRecord record = outputs.record();
        Reporting report = Reporting.of(
                out -> OverviewPage.write(ranking, name -> outputs.sketch(names.indexOf(name)), record.common(), out),
                session.messages());
        outputs.publish(record, report.html());
        show(RankedTable.of(ranking));
        return report.isWhole() && ranking.isComplete() ? Status.DONE : Status.PARTLY_DONE;
    }

    private static InputException nothingWritten(List<SeriesScores> failed) {
        StringBuilder message = new StringBuilder("Every series failed, so nothing was written.");
        failed.stream()
                .limit(FIRST_FEW)
                .forEach(series -> message.append(
                        "\n  " + series.name() + ": " + series.failure().orElseThrow()));
        if (failed.size() > FIRST_FEW) {
            message.append("\n  and " + (failed.size() - FIRST_FEW) + " more");
        }
        return new InputException(message.toString());
    }

    private void show(String table) throws IOException {
        session.messages().endProgress();
        session.out().append(table).flush();
        session.messages().say("\nWrote " + String.join(", ", folder.names()) + " to " + folder.path());
    }

    @Override
    public void close() throws IOException {
        if (several != null) {
            several.close();
        }
    }
}
